export * from './absences';
export * from './environment';
export * from './features';
export * from './file-contents';
export * from './file-system';
export * from './time';
export * from './jobs/channel-functions';
export * from './jobs/job-functions';

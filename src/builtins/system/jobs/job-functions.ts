import { builtin, type Parameter } from '../../../script/builtin';
import { any, dict, optional, string } from '../../../script/parameters';
import { byCount } from '../../../script/runtime/signatures';
import { vimError } from '../../../text/errors';
import { asString } from '../../../values/convert';
import { NullHandle } from '../../../values/value';
import { commandWords } from './command';
import { Job } from './job';
import { parseJobOptions } from './options';
import { awaitOutput } from './waiting';

const SIGNAL = /^(term|hup|quit|int|kill|winch|\d+)$/;

const job: Parameter<Job> = {
  name: 'job',
  accepts: 'job',
  convert(value) {
    if (value instanceof Job) return value;
    throw value instanceof NullHandle ? vimError('E916') : vimError('E475', asString(value));
  },
};

export const jobStart = builtin({
  name: 'job_start',
  summary: 'Start a program, given as a List or as words with no shell, and give a Job that runs beside the editor.',
  params: [any('command', 'string|list'), optional(dict('options'))],
  unsafe: true,
  returns: 'job',
  run: (editor, command, options) => new Job(editor, commandWords(editor, command), parseJobOptions(editor, options)),
});

export const jobStatus = builtin({
  name: 'job_status',
  summary: '"run", "dead" or "fail". For a job that has ended, the callbacks that are left run first.',
  params: [any('job', 'job')],
  returns: 'string',
  run(editor, value) {
    if (value instanceof NullHandle) return 'fail';
    const asked = job.convert(value, 1, 'job_status');
    if (asked.status === 'run' && asked.isJustStarted()) return 'run';
    awaitOutput(editor, 0, () => (asked.status === 'run' ? undefined : true));
    if (asked.status === 'dead' && editor.jobs.held === 0) asked.deliver();
    return asked.status;
  },
});

export const jobStop = builtin({
  name: 'job_stop',
  summary: 'Send a job the signal {how}: "term" (the default), "hup", "quit", "int", "kill", "winch" or a number.',
  params: [job, optional(string('how', 'string|number'))],
  returns: 'flag',
  run(_editor, target, signal = 'term') {
    if (signal === '') throw vimError('E474');
    if (!SIGNAL.test(signal) || target.status !== 'run') return false;
    target.stop(signal);
    return true;
  },
});

export const jobInfo = builtin({
  name: 'job_info',
  summary: 'The state of {job} as a Dict, or a List of the jobs that are running.',
  params: [optional(job)],
  returns: 'dict',
  resultType: byCount(0, 'list<job>', 'dict'),
  run({ jobs }, asked) {
    if (!asked) return [...jobs.byProcess.values()].filter((each) => each instanceof Job);
    return {
      status: asked.status,
      channel: asked.channel,
      process: asked.process,
      tty_in: '',
      tty_out: '',
      exitval: asked.exitCode,
      exit_cb: asked.exitCallback?.publicName() ?? '',
      stoponexit: asked.stopSignal,
      termsig: asked.signal,
      cmd: asked.command,
    };
  },
});

export const jobGetChannel = builtin({
  name: 'job_getchannel',
  summary: 'The Channel to the input and the output of {job}.',
  params: [job],
  returns: 'channel',
  run: (_editor, { channel }) => channel,
});

export const jobSetOptions = builtin({
  name: 'job_setoptions',
  summary: 'Change the "exit_cb" or the "stoponexit" of {job}.',
  params: [job, dict('options')],
  returns: 'void',
  run: (editor, target, options) => target.configure(parseJobOptions(editor, options)),
});

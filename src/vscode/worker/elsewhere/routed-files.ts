// Sends each file operation to the file system that its name leads to.
import type { FileSystem } from '../../../host/files';
import type { Bytes } from '../../../text/bytes';
import type { Places } from '../../protocol/places';
import type { PathOperations } from './distant-files';

export function routeFiles(
  places: Places,
  local: FileSystem,
  distant: PathOperations,
  distantTemporaryDirectory: () => Bytes | undefined,
): FileSystem {
  const isLocal = (name: Bytes): boolean => places.locate(name).folder === undefined;

  function at<Result>(name: Bytes, work: (files: PathOperations, path: Bytes) => Result): Result {
    const { folder, path } = places.locate(name);
    return work(folder === undefined ? local : distant, path);
  }

  /** A local link that is relative stays as it is. */
  const named = (files: PathOperations, path: Bytes | undefined): Bytes | undefined =>
    files === local && path !== undefined && /^([\\/]|[a-zA-Z]:)/.test(path) ? places.nameOfLocal(path) : path;

  const routed: FileSystem = {
    status: (name, options) => at(name, (files, path) => files.status(path, options)),
    allows: (name, access) => at(name, (files, path) => files.allows(path, access)),
    read: (name) => at(name, (files, path) => files.read(path)),
    write: (name, contents, options) => at(name, (files, path) => files.write(path, contents, options)),
    list: (name) => at(name, (files, path) => files.list(path)),
    makeDirectory: (name, permissions) => at(name, (files, path) => files.makeDirectory(path, permissions)),
    remove: (name) => at(name, (files, path) => files.remove(path)),
    removeDirectory: (name, options) => at(name, (files, path) => files.removeDirectory(path, options)),
    rename(from, to) {
      if (isLocal(from) === isLocal(to)) return at(from, (files, path) => files.rename(path, places.locate(to).path));
      const contents = routed.read(from);
      return contents !== undefined && !routed.write(to, contents) && routed.remove(from);
    },
    setPermissions: (name, permissions) => at(name, (files, path) => files.setPermissions(path, permissions)),
    readLink: (name) => at(name, (files, path) => named(files, files.readLink(path))),
    realPath: (name) => at(name, (files, path) => named(files, files.realPath(path))),
    temporaryDirectory: () => distantTemporaryDirectory() ?? places.nameOfLocal(local.temporaryDirectory()),
    convert: local.convert,
  };
  return routed;
}

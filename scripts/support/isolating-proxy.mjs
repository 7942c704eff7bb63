// Serves a local code-server with the headers that make its page cross-origin isolated.
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';

const HOST = '127.0.0.1';
const HEADERS = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

/** Resolves to its own address, on loopback. */
export async function startIsolatingProxy(port) {
  const proxy = http.createServer((request, response) => {
    const { url: path, method, headers } = request;
    const onward = http.request({ host: HOST, port, path, method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, { ...answer.headers, ...HEADERS })),
    );
    request.pipe(onward).on('error', () => response.destroy());
  });
  proxy.on('upgrade', ({ method, url, headers }, socket) => {
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const onward = net.connect({ host: HOST, port, noDelay: true }).on('error', () => socket.destroy());
    onward.write(`${method} ${url} HTTP/1.1\r\n${lines.join('')}\r\n`);
    socket.on('error', () => onward.destroy());
    socket.pipe(onward).pipe(socket);
  });
  await once(proxy.listen(0, HOST).unref(), 'listening');
  return `${HOST}:${proxy.address().port}`;
}

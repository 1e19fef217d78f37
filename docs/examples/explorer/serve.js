/** `npm run explorer`: has the command make a page of the flights, and serves it on this machine. */
import {execFileSync} from 'node:child_process';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {createServer} from 'node:http';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {mappedFlights} from './flights.js';

const COMMAND = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

function makePage() {
  const cwd = mkdtempSync(join(tmpdir(), 'flights-'));
  try {
    writeFileSync(join(cwd, 'flights.json'), JSON.stringify(mappedFlights()));
    const line = 'tree flights.json --numerator delay --denominator distance --output flights.html';
    execFileSync(process.execPath, [COMMAND, ...line.split(' ')], {cwd});
    return readFileSync(join(cwd, 'flights.html'));
  } finally {
    rmSync(cwd, {recursive: true});
  }
}

const page = makePage();
const server = createServer((_, response) => {
  response.writeHead(200, {'Content-Type': 'text/html'}).end(page);
});
server.listen(0, '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${server.address().port}/ and press Ctrl+C here to stop.`);
});

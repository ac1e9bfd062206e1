/** @import {Replay} from './types.js' */
import { call, get, url } from './api.js';
import { byId, fill, make, say } from './dom.js';
import { count } from './words.js';

const dialog = byId('launcher', HTMLDialogElement);
const file = byId('file', HTMLInputElement);
const streets = byId('streets', HTMLInputElement);
const start = byId('start', HTMLButtonElement);

/** What was said of each upload when it was read. @type {Map<string, string[]>} */
const notes = new Map();

/** @param {string} selector */
const inputs = (selector) => /** @type {HTMLInputElement[]} */ ([...dialog.querySelectorAll(selector)]);

function request() {
  const source = inputs('[name="source"]:checked')[0].value;
  const visible = inputs('#options [name]').filter((input) => input.offsetParent);
  const query = Object.fromEntries(visible.map((input) => [input.name, input.value]));
  if (source !== 'file') return call(url('replays', { ...query, example: source }), { method: 'POST' });
  const [chosen, centres] = [[...(file.files ?? [])], byId('centres', HTMLInputElement).files?.[0]];
  if (chosen.length === 0) throw new Error('choose a file first');
  const body = new FormData();
  for (const each of chosen) body.append('file', each);
  if (centres) body.append('zones', centres);
  if (streets.files?.[0]) body.append('map', streets.files[0]);
  const columns = byId('columns', HTMLInputElement).value.split(',').filter((pair) => pair.trim());
  return call(url('replays', query) + columns.map((pair) => `&column=${encodeURIComponent(pair)}`).join(''), { method: 'POST', body });
}

/** @param {File} dropped */
const isPlan = (dropped) => /\.ya?ml$/i.test(dropped.name);

/**
 * A map is known by its name or, if it is JSON or a zip, by what it starts with.
 * @param {File} dropped
 */
async function isMap(dropped) {
  return /\.(osm|pbf|graphml|xml|map)(\.gz|\.zip)?$/i.test(dropped.name) || /"(directed|multigraph|nodes)" *:|(nodes|edges)\.csv|crs\.info/.test(await dropped.slice(0, 400).text());
}

/**
 * Puts each dropped file in its field. One that is dropped alone leaves the other field as it is. A plan keeps all that it names beside it.
 * @param {File[]} dropped
 */
async function share(dropped) {
  const all = [...(dropped.some(isPlan) ? [] : (file.files ?? [])), ...dropped];
  if (all.some(isPlan) && (dropped.some(isPlan) || dialog.open)) {
    const bundle = new DataTransfer();
    for (const each of new Map(all.map((one) => [one.name, one])).values()) bundle.items.add(each);
    [file.files, streets.value] = [bundle.files, ''];
    return;
  }
  for (const each of dropped) {
    const one = new DataTransfer();
    one.items.add(each);
    ((await isMap(each)) ? streets : file).files = one.files;
  }
}

/** @param {Replay} replay */
function row(replay) {
  const text = [`${replay.run}: ${replay.queued ? 'queued' : replay.state}, ${count(replay.done)} of ${count(replay.windows)} windows ${replay.message}`, ...(notes.get(replay.run) ?? [])];
  const stop = make('button', '', 'Stop');
  stop.addEventListener('click', () => call(url('replays', { run: replay.run }), { method: 'DELETE' }).then(showReplays, () => {}));
  return make('li', '', make('p', '', text.join('\n')), ...(replay.state === 'running' ? [stop] : []));
}

/** Returns the replays, having listed the latest in the dialog. */
export async function showReplays() {
  /** @type {Replay[]} */
  const replays = (await get('replays')).items;
  const shown = replays.filter((replay, i) => i < 2 || replay.state === 'running');
  if (!byId('replays').matches(':hover, :focus-within')) fill(byId('replays'), shown, () => shown.map(row));
  return replays;
}

/** @param {(run: string) => void} started */
export function setUpLauncher(started) {
  const open = () => {
    say(byId('launch-error'), '');
    if (!dialog.open) dialog.showModal();
  };
  byId('new').addEventListener('click', open);
  byId('close').addEventListener('click', () => dialog.close());
  start.addEventListener('click', async () => {
    start.disabled = true;
    say(start, 'Reading…');
    say(byId('launch-error'), '');
    try {
      /** @type {Replay} */
      const replay = await request();
      notes.set(replay.run, replay.notes);
      dialog.close();
      started(replay.run);
    } catch (error) {
      say(byId('launch-error'), `muster: ${/** @type {Error} */ (error).message}`);
    } finally {
      start.disabled = false;
      say(start, 'Start');
    }
  });
  document.addEventListener('dragover', (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  document.addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  document.addEventListener('drop', async (event) => {
    document.body.classList.remove('dropping');
    if (event.target === byId('centres') || event.target === streets) return;
    event.preventDefault();
    if (!event.dataTransfer?.files.length) return;
    await share([...event.dataTransfer.files]);
    inputs('[value="file"]')[0].checked = true;
    open();
  });
}

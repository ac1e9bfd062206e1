/** @import {Page, Replay, RunTotals, Status, ZoneTotals} from './types.js' */
import { changeView, readAddress, view } from './address.js';
import { ApiError, get, oneAtATime } from './api.js';
import { byId, fill, make, say } from './dom.js';
import { recolourFigures, showLag } from './figures.js';
import { setUpLauncher, showReplays } from './launcher.js';
import { PaceControls } from './pace.js';
import { showHint, showLetters } from './panels.js';
import { Player } from './player.js';
import { setUpTheme } from './theme.js';

const MOST_TABS = 6;
const POLL_MILLIS = 1000;
const NEWS_MILLIS = 200;
const LEAD_MILLIS = 4000;
const runs = byId('run', HTMLSelectElement);
const zoneList = byId('zone', HTMLSelectElement);
const search = byId('search', HTMLInputElement);

let emptyText = 'Loading…';
/** Why the service does not let the page in, if it does not. */
let refusal = '';
/** The run that the page follows while the address names none. */
let followed = '';

readAddress();
const player = new Player(showNotice, (run, zone) => choose({ run, zone, map: view.map }));
const paceControls = new PaceControls(() => poll());

function showNotice() {
  say(byId('notice'), refusal || emptyText);
  byId('notice').classList.toggle('refused', Boolean(refusal));
  byId('notice').hidden = !refusal && player.frames.length > 0;
}

/**
 * Why there is no window to show.
 * @param {Status} status
 * @param {string} run
 * @param {Replay | undefined} replay
 */
function whyEmpty(status, run, replay) {
  if (status.loading) return 'Loading history from Kafka…';
  if (replay?.state === 'failed') return `The replay failed: ${replay.message}`;
  if (replay?.queued) return 'The replay is queued, and starts when others have left it enough memory. New scenario lists them, and can stop any.';
  if (replay?.state === 'stopped') return 'The replay was stopped before a window closed here.';
  if (run) return 'No window has closed here yet, or none is still kept.';
  return 'Nothing has been dispatched yet. Start a scenario, drop a file here, or publish events to Kafka.';
}

/** @param {Status} status */
function showStatus(status) {
  if (status.lag < 0) showConnection('Kafka is not answering', false);
  else showConnection(status.dispatching ? 'Connected' : 'Not dispatching', status.dispatching);
}

/** @param {unknown} error */
function showFailure(error) {
  if (error instanceof ApiError && error.refused) {
    refusal = `Muster refused this page: ${error.message}`;
    showConnection('Refused', false);
  } else {
    refusal = '';
    showConnection(error instanceof ApiError ? error.message : 'Reconnecting…', false);
  }
  emptyText = 'The service is not answering. Trying again…';
  showNotice();
}

/**
 * @param {string} text
 * @param {boolean} up
 */
function showConnection(text, up) {
  say(byId('connection'), text);
  byId('connection').classList.toggle('up', up);
}

/** @param {Partial<typeof view>} change */
function choose(change) {
  changeView({ window: '', id: '', map: '', ...change });
  poll();
}

/**
 * @param {string[]} names
 * @param {string} run
 */
function showRuns(names, run) {
  const all = [...new Set([...names, run])].filter(Boolean).sort();
  fill(runs, [all, view.run || run], () => [new Option(view.run || !run ? 'Newest run' : `Newest: ${run}`, ''), ...all.map((name) => new Option(name, name))]);
  runs.value = view.run;
}

/**
 * @param {string[]} names
 * @param {string} zone
 */
function showZones(names, zone) {
  zoneList.hidden = names.length <= MOST_TABS;
  fill(zoneList, names, () => names.map((name) => new Option(name, name)));
  zoneList.value = zone;
  const tabs = zoneList.hidden ? names : [];
  fill(byId('zones'), tabs, () => tabs.map((name) => Object.assign(make('button', '', name), { onclick: () => choose({ zone: name }) })));
  for (const tab of byId('zones').children) tab.ariaCurrent = String(tab.textContent === zone);
}

/**
 * Stays with a run until another has been active for a while after it, so that two at once do not trade places. A run of one
 * window or none may be a stray record, and gives way at once.
 * @param {RunTotals[]} known newest first
 */
function newest(known) {
  const current = known.find((each) => each.run === followed);
  if (!current || current.windows <= 1 || Date.parse(known[0].updated) - Date.parse(current.updated) > LEAD_MILLIS) followed = known[0]?.run ?? '';
  return followed;
}

const poll = oneAtATime(async () => {
  try {
    const [status, known, letters, replays] = await Promise.all([/** @type {Promise<Status>} */ (get('status')), get('runs', { limit: 200 }), get('dead-letters', { limit: 50 }), showReplays()]);
    const run = view.run || newest(known.items);
    /** @type {Page<ZoneTotals>} */
    const zones = await get('zones', { run, limit: 5000 });
    const names = zones.items.map((each) => each.zone);
    // Until someone picks a zone, one with taxis is preferred, even if another's records came first.
    const current = zones.items.find((each) => each.zone === player.zone && player.run === run);
    const usual = (current?.service === 'taxi' ? current : (zones.items.find((each) => each.service === 'taxi') ?? current ?? zones.items[0]))?.zone;
    const zone = view.zone && (view.run || names.includes(view.zone)) ? view.zone : (usual ?? '');
    const replay = replays.find((each) => each.run === run);
    refusal = '';
    emptyText = whyEmpty(status, run, replay);
    player.map.tiles = status.tiles ?? '';
    showStatus(status);
    paceControls.show(replay);
    showRuns(known.items.map((/** @type {RunTotals} */ each) => each.run), run);
    showZones(names, zone);
    showLag(status.lag);
    showLetters(letters);
    await player.planCard.show(replay, zone);
    await player.open(run, zone);
  } catch (error) {
    showFailure(error);
  }
});

function recolour() {
  player.map.recolour();
  recolourFigures();
}

runs.addEventListener('change', () => choose({ run: runs.value, zone: '' }));
zoneList.addEventListener('change', () => choose({ zone: zoneList.value }));
search.addEventListener('keydown', (event) => event.key === 'Enter' && player.select(search.value.trim(), true));
document.addEventListener('keydown', (event) => event.key === 'Escape' && player.select(''));
window.addEventListener('hashchange', () => {
  readAddress();
  poll();
});
setUpLauncher((run) => choose({ run, zone: '' }));
showHint();
setUpTheme(recolour);
showNotice();
poll();
setInterval(() => document.hidden || poll(), POLL_MILLIS);
setInterval(() => document.hidden || refusal || player.lookForNews(), NEWS_MILLIS);
document.addEventListener('visibilitychange', () => document.hidden || poll());

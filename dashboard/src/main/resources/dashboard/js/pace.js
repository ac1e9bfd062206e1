/** @import {Replay} from './types.js' */
import { call, url } from './api.js';
import { byId, fill, say } from './dom.js';
import { count } from './words.js';

const USUAL_PACES = ['1', '4', '12', '30', '60', '120', '300'];
const ERROR_MILLIS = 5000;

/** @type {Record<string, string>} */
const ENDINGS = { stopped: 'Stopped after ', failed: 'Failed after ' };

/** @param {string} pace */
const paceLabel = (pace) => (pace === 'max' ? 'full speed' : `${pace}×`);

/** How far the run's replay has come, and the controls of its pace. They show what the service says, so all viewers see the same. */
export class PaceControls {
  #run = '';
  /** The pace that the list was last set to. Setting it again would undo a choice that is being made. */
  #shown = '';
  #errorUntil = 0;
  #list = byId('pace', HTMLSelectElement);
  #finish = byId('finish', HTMLButtonElement);
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
    this.#list.addEventListener('change', () => this.#change(this.#list.value));
    this.#finish.addEventListener('click', () => this.#change('max'));
  }

  /** @param {Replay | undefined} replay */
  show(replay) {
    byId('pacing').hidden = !replay || replay.state === 'done';
    if (!replay) return;
    this.#run = replay.run;
    this.#list.hidden = this.#finish.hidden = replay.state !== 'running';
    this.#finish.disabled = replay.pace === 'max';
    if (performance.now() >= this.#errorUntil) say(byId('progress'), `${replay.queued ? 'Queued: ' : (ENDINGS[replay.state] ?? '')}${count(replay.done)} of ${count(replay.windows)} windows`);
    if (replay.pace === this.#shown) return;
    const numbers = [...new Set([...USUAL_PACES, replay.pace])].filter((pace) => pace !== 'max').sort((a, b) => Number(a) - Number(b));
    fill(this.#list, numbers, () => [...numbers, 'max'].map((pace) => new Option(paceLabel(pace), pace)));
    this.#list.value = this.#shown = replay.pace;
  }

  /** @param {string} pace */
  async #change(pace) {
    try {
      await call(url('replays/pace', { run: this.#run, pace }), { method: 'POST' });
    } catch (error) {
      say(byId('progress'), /** @type {Error} */ (error).message);
      this.#errorUntil = performance.now() + ERROR_MILLIS;
    }
    this.#shown = '';
    this.#changed();
  }
}

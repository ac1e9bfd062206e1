/** @typedef {Record<string, string | number | undefined>} Query */

/** An answer that is not a success. Its message is the service's own. */
export class ApiError extends Error {
  /**
   * @param {string} message
   * @param {number} status
   */
  constructor(message, status) {
    super(message);
    /** Whether the service does not let this page in. */
    this.refused = status === 401 || status === 403;
  }
}

/**
 * Words an error that has no message, and so is a proxy's.
 * @param {number} status
 */
function proxyMessage(status) {
  if (status === 413) return 'the proxy in front of the service takes no upload this large; in nginx, raise client_max_body_size';
  return `The service answered ${status}.`;
}

/** @param {Response} response */
function whenToRetry(response) {
  const seconds = Number(response.headers.get('Retry-After'));
  return seconds > 0 ? ` (try again in ${seconds} s)` : '';
}

/**
 * @param {string} route
 * @param {Query} query
 */
export function url(route, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  return `api/${route}?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

/**
 * @param {string} address
 * @param {RequestInit} [init]
 * @returns {Promise<any>}
 */
export async function call(address, init = { signal: AbortSignal.timeout(15_000) }) {
  const response = await fetch(address, init);
  const body = await response.json().catch(() => ({}));
  if (!response.ok) throw new ApiError((body.message ?? proxyMessage(response.status)) + whenToRetry(response), response.status);
  return body;
}

/**
 * @param {string} route
 * @param {Query} [query]
 */
export const get = (route, query) => call(url(route, query));

/**
 * Wraps a task so that it never overlaps itself. Calls made while it runs cause one more run after it.
 * @param {() => Promise<void>} task
 */
export function oneAtATime(task) {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await task();
      }
    } finally {
      running = false;
    }
  };
}

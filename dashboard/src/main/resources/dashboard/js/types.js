/**
 * The shapes that the API answers in, as openapi.yaml describes them.
 *
 * @typedef {{x: number, y: number} | {lat: number, lon: number}} Position
 * @typedef {[number, number]} Point
 * @typedef {{x: number, y: number, width: number, height: number}} Box
 * @typedef {'taxi' | 'umbrella' | 'shuttle' | 'tower'} Service
 * @typedef {{type: 'assignment', window: string, time: string, request: string, resource: string, eta: number, order: number,
 *   at: Position, from: Position, waited: number, to?: Position, rideTime?: number, shortage?: number, line?: string}} Assignment
 * @typedef {{type: 'unserved', window: string, time: string, request: string, at: Position, waited: number, reason: string,
 *   asOf?: string, quickest?: string, from?: Position, requests?: number, waitingFor?: string, ranOut?: 'room' | 'doors' | 'both'}} Unserved
 * @typedef {Assignment | Unserved} Decision
 * @typedef {{type: 'visit', time: string, resource: string, number: number, stop: string, arrived: number, departure?: number, docked?: number,
 *   alighted?: number, boarded?: number, left?: number, to?: Position, aboard: number}} Visit
 * @typedef {{zone: string, window: string, time: string, served: number, unserved: number, waiting: number, free: number, busy: number,
 *   lastEta: number, ignored?: number, complete: boolean, service: Service, policy: string, timeUnit: 'seconds' | 'minutes'}} Summary
 * @typedef {{cursor: number, summary: Summary, meanWait?: number, solveMillis: number, kept: number, free: number, busy: number}} Frame
 * @typedef {{at: Position, eta: number, leaves: number, aboard: number, pickup: number, dropoff: number, riders: string[]}} Halt
 * @typedef {{id: string, from: Position, departs: number, aboard: number, halts: Halt[], more: number}} Course
 * @typedef {{now: number, changes: {after: number, by: number}[]}} Headcount
 * @typedef {{from: Position, to: Position, straight: boolean}} Leg
 * @typedef {{name: string, at: Position, bays?: number, people: Headcount, first?: string}} Stop
 * @typedef {{activity: 'resting' | 'queueing' | 'docked' | 'driving', stop: string, at: Position, start?: number, leg?: Leg, next?: string, eta?: number}} Stage
 * @typedef {{id: string, line: string, seats?: number, onShift: boolean, aboard: Headcount, stages: Stage[]}} LineVehicle
 * @typedef {{legs: Leg[], stops: Stop[], vehicles: LineVehicle[], complete: boolean}} Lines
 * @typedef {{from: string, to: string, passengers: number, boardsAt?: string, offAt?: string}} LineRide
 * @typedef {{from: Position, to: Position, ofALine?: boolean, line: string}} Path
 * @typedef {{credit: string, complete: boolean, lines: Record<string, string[]>, ground?: GroundShape[]}} Streets
 * @typedef {{id: string, at: Position}} Spot
 * @typedef {{people: Headcount, longest: number, longestAfter: number, complete: boolean}} DoorQueue
 * @typedef {Spot & {capacity: number, guests: number, queue?: DoorQueue}} Shelter
 * @typedef {{window: Frame, metric?: string, map?: string, paths?: Path[], scale?: number, launchTime?: number, reloadTime?: number, decisions: Decision[],
 *   underWay: Assignment[], courses: Course[], missed: Unserved[], waiting: Spot[], free: Spot[], shelters: Shelter[], shown: number, inBox: number,
 *   lines?: Lines, walkTimes?: Record<string, number>, visits: Visit[], unservedByCause: Record<string, number>, advice?: string}} Scene
 * @typedef {{waiting?: {at: Position, time: string}, cursor?: number, outcome?: Decision, sentence?: string, course?: Course, paths?: Path[], group: Decision[],
 *   walkTime?: number, ride?: LineRide, vehicle?: LineVehicle, visits?: Visit[]}} Finding
 * @typedef {{dispatching: boolean, loading: boolean, lag: number, tiles?: string}} Status
 * @typedef {{run: string, windows: number, updated: string}} RunTotals
 * @typedef {{zone: string, service?: Service, windows: number}} ZoneTotals
 * @typedef {{topic: string, partition: number, offset: number, message: string, text: string}} DeadLetter
 * @typedef {{run: string, state: string, queued: boolean, windows: number, done: number, pace: string, message: string, plan: boolean, notes: string[]}} Replay
 * @typedef {{name: string, at: Position, radius: number, fill: string, outline: number[][]}} Place
 * @typedef {{role: 'open' | 'barriers' | 'closed' | 'roads' | 'oneWay', name: string, area: boolean, outline: number[][]}} GroundShape
 * @typedef {{people: number, peopleServed: number, peopleInTime: number, cost?: number, meanWait?: number, p90Wait?: number, lastArrival?: number, longestQueue?: number, bottleneck: string}} ActFigures
 * @typedef {{acts: Record<string, ActFigures>} | null} PlanSummary
 * @typedef {{run: string, festival: string, timezone: string, places: Place[], ground: GroundShape[], numbers: {act: string, path: string, value: string}[],
 *   previousRun: string, summary: PlanSummary, previous: PlanSummary}} Plan
 * @typedef {Record<'ground' | 'street' | 'path' | 'road' | 'main' | 'ink' | 'soft' | 'served' | 'waiting' | 'unserved' | 'resource' | 'busy', string>} Palette
 */

/**
 * A stop at one moment, with the people and the vehicles that are there.
 * @typedef {{stop: Stop, people: number, docked: LineVehicle[], queueing: LineVehicle[], resting: LineVehicle[]}} Stand
 */

/**
 * @template T
 * @typedef {{items: T[], total: number, next?: number}} Page
 */

export {};

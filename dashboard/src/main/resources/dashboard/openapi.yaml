openapi: 3.1.0
info:
  title: Muster
  version: "1"
  description: >-
    History is read back from Kafka and is bounded, so old runs and windows drop out. Every route but /health answers
    403 to another site's page, and 401 without the token if the service has one.
security:
  - {}
  - token: []
paths:
  /api/status:
    get:
      summary: Whether the service dispatches, and how far behind it is
      responses:
        "200":
          description: The status
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Status"}
  /api/runs:
    get:
      summary: Runs, the one that is going on first
      parameters:
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: A page of runs
          content:
            application/json:
              schema: {allOf: [{$ref: "#/components/schemas/Page"}, {properties: {items: {items: {$ref: "#/components/schemas/Totals"}}}}]}
  /api/zones:
    get:
      summary: A run's zones, by name
      parameters:
        - $ref: "#/components/parameters/run"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: A page of zones
          content:
            application/json:
              schema: {allOf: [{$ref: "#/components/schemas/Page"}, {properties: {items: {items: {$ref: "#/components/schemas/Totals"}}}}]}
  /api/windows:
    get:
      summary: A zone's windows, oldest first
      parameters:
        - $ref: "#/components/parameters/run"
        - $ref: "#/components/parameters/zone"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: A page of windows
          content:
            application/json:
              schema: {allOf: [{$ref: "#/components/schemas/Page"}, {properties: {items: {items: {$ref: "#/components/schemas/Window"}}}}]}
  /api/outcomes:
    get:
      summary: One window's outcomes, its summary last
      parameters:
        - $ref: "#/components/parameters/run"
        - $ref: "#/components/parameters/zone"
        - $ref: "#/components/parameters/window"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: A page of outcomes
          content:
            application/json:
              schema: {allOf: [{$ref: "#/components/schemas/Page"}, {properties: {items: {items: {$ref: "#/components/schemas/Outcome"}}}}]}
        "404": {$ref: "#/components/responses/Error", description: "Not closed yet, or no longer kept"}
  /api/scene:
    get:
      summary: What is on the map just after a window, thinned to 3,000 a layer
      parameters:
        - $ref: "#/components/parameters/run"
        - $ref: "#/components/parameters/zone"
        - $ref: "#/components/parameters/window"
        - $ref: "#/components/parameters/cursor"
        - {name: box, in: query, description: "west,south,east,north", schema: {type: string}}
      responses:
        "200":
          description: The scene
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Scene"}
        "404": {$ref: "#/components/responses/Error", description: "Not closed yet, or no longer kept"}
  /api/streets:
    get:
      summary: A map's streets by class, each line an encoded polyline with six decimals
      parameters:
        - {name: map, in: query, required: true, description: "Its name on the cluster", schema: {type: string}}
        - {name: box, in: query, description: "west,south,east,north", schema: {type: string}}
      responses:
        "200":
          description: The streets
          content:
            application/json:
              schema:
                type: object
                properties:
                  credit: {type: string, description: "To be shown wherever they are"}
                  complete: {type: boolean, description: "False if lesser classes were left out; a smaller box has them"}
                  lines: {type: object, description: "Under motorway, main, secondary, street and path"}
                  ground: {type: array, description: "The open areas and barriers that a plan built into the map, each with role, area and outline"}
        "404": {$ref: "#/components/responses/Error", description: "No such map has been read yet"}
  /api/find:
    get:
      summary: A request's decision and shortage group, a vehicle's course or visits as of a window, or a resource's latest assignment
      parameters:
        - $ref: "#/components/parameters/run"
        - $ref: "#/components/parameters/zone"
        - {name: id, in: query, required: true, description: "Of a request or a resource", schema: {type: string}}
        - $ref: "#/components/parameters/cursor"
      responses:
        "200":
          description: What is known
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Finding"}
        "404": {$ref: "#/components/responses/Error", description: "The id is not kept"}
  /api/dead-letters:
    get:
      summary: The last 200 dead letters, newest first, each with the start of its bytes
      parameters:
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: A page of dead letters
          content:
            application/json:
              schema: {allOf: [{$ref: "#/components/schemas/Page"}, {properties: {items: {items: {$ref: "#/components/schemas/DeadLetter"}}}}]}
  /api/outcomes/stream:
    get:
      summary: Outcomes as server-sent events, one each
      parameters:
        - {name: run, in: query, description: "Only this run", schema: {type: string}}
        - {name: zone, in: query, description: "Only this zone", schema: {type: string}}
        - {name: type, in: query, description: "Only assignment, unserved, route, visit or window", schema: {type: string}}
        - {name: from, in: query, description: "start or now. Default: start if a run or zone is given, else now", schema: {type: string}}
        - {name: Last-Event-ID, in: header, description: "Resumes after this event, on any instance", schema: {type: string}}
      responses:
        "200":
          description: An endless stream
          content:
            text/event-stream:
              schema: {type: string}
        "400": {$ref: "#/components/responses/Error", description: "A bad parameter"}
        "429": {$ref: "#/components/responses/Later", description: "1,000 streams are open"}
        "503": {$ref: "#/components/responses/Error", description: "Kafka does not answer"}
  /api/events:
    post:
      summary: Validates events, publishes them all, and answers once Kafka has them
      requestBody:
        required: true
        description: One event a line, each with its type. A missing time is now.
        content:
          application/x-ndjson:
            schema: {type: string}
      responses:
        "200":
          description: All were published
          content:
            application/json:
              schema: {type: object, required: [published], properties: {published: {type: integer}, warnings: {type: array, items: {type: string}}}}
        "400": {$ref: "#/components/responses/Error", description: "A line is broken, and nothing was published"}
        "408": {$ref: "#/components/responses/Error", description: "The body came too slowly"}
        "413": {$ref: "#/components/responses/Error", description: "Over 16 MiB"}
        "429": {$ref: "#/components/responses/Later", description: "128 posts are under way, or 8 of 64 KiB or more"}
        "503": {$ref: "#/components/responses/Error", description: "Kafka did not take them all"}
  /api/replays:
    get:
      summary: This instance's recent replays
      responses:
        "200":
          description: Newest first
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Replay"}}}}
    post:
      summary: Reads a file, or a built-in example, and starts to replay it
      parameters:
        - {name: example, in: query, description: "festival, city or crowd, in place of a file", schema: {type: string}}
        - {name: again, in: query, description: "The run of a plan to repeat, with set, seed and pace, in place of a file", schema: {type: string}}
        - {name: set, in: query, description: "As --set", schema: {type: string}}
        - {name: name, in: query, description: "The file's name, for messages", schema: {type: string}}
        - {name: pace, in: query, description: "As --pace", schema: {type: string}}
        - {name: format, in: query, description: "As --format", schema: {type: string}}
        - {name: policy, in: query, description: "As --policy", schema: {type: string}}
        - {name: fleet, in: query, description: "As --fleet", schema: {type: string}}
        - {name: window, in: query, description: "As --window", schema: {type: string}}
        - {name: max-wait, in: query, description: "As --max-wait", schema: {type: string}}
        - {name: speed, in: query, description: "As --speed", schema: {type: string}}
        - {name: seed, in: query, description: "As --seed", schema: {type: string}}
        - {name: from, in: query, description: "As --from", schema: {type: string}}
        - {name: until, in: query, description: "As --until", schema: {type: string}}
        - {name: spread, in: query, description: "As --spread: a span, or on", schema: {type: string}}
        - {name: seats, in: query, description: "As --seats", schema: {type: string}}
        - {name: max-delay, in: query, description: "As --max-delay", schema: {type: string}}
        - {name: stop-time, in: query, description: "As --stop-time", schema: {type: string}}
        - {name: rebalance, in: query, description: "As --rebalance", schema: {type: string}}
        - {name: crs, in: query, description: "As --crs", schema: {type: string}}
        - {name: slowdown, in: query, description: "As --slowdown", schema: {type: string}}
        - {name: date-order, in: query, description: "As --date-order", schema: {type: string}}
        - {name: column, in: query, description: "As --column", schema: {type: string}}
      requestBody:
        content:
          application/octet-stream: {}
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, format: binary, description: "Repeated, a plan and the files that it names"}
                zones: {type: string, format: binary, description: Zone centres}
                map: {type: string, format: binary, description: "As --map; a folder goes as a zip"}
      responses:
        "202":
          description: Started or queued
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Replay"}
        "400": {$ref: "#/components/responses/Error", description: "The file is refused, in the words of the command line"}
        "404": {$ref: "#/components/responses/Error", description: "The plan that again names is no longer kept"}
        "408": {$ref: "#/components/responses/Error", description: "The body came too slowly"}
        "413": {$ref: "#/components/responses/Error", description: "Over 64 MiB, or 256 MiB unpacked, or more than the service's heap allows"}
        "429": {$ref: "#/components/responses/Later", description: "Other replays have the memory, 4 are running or queued, or 16 uploads are arriving"}
    delete:
      summary: Stops a replay that is running or queued
      parameters:
        - {name: run, in: query, required: true, description: "Its run", schema: {type: string}}
      responses:
        "204":
          description: Stopping
        "404": {$ref: "#/components/responses/Error", description: "No such replay"}
  /api/replays/pace:
    post:
      summary: Changes the pace of a running replay, which goes on from where it is
      parameters:
        - {name: run, in: query, required: true, description: "Its run", schema: {type: string}}
        - {name: pace, in: query, required: true, description: "As --pace; max finishes it", schema: {type: string}}
      responses:
        "204":
          description: Changed
        "400": {$ref: "#/components/responses/Error", description: "Not a pace"}
        "404": {$ref: "#/components/responses/Error", description: "No such replay"}
        "409": {$ref: "#/components/responses/Error", description: "It is no longer running"}
  /api/plan:
    get:
      summary: The plan behind one of this instance's replays
      parameters:
        - {name: run, in: query, required: true, description: "Its run", schema: {type: string}}
      responses:
        "200":
          description: Its places and numbers, and its summary beside that of the run that it repeats
          content:
            application/json:
              schema:
                type: object
                properties:
                  run: {type: string}
                  festival: {type: string}
                  timezone: {type: string}
                  places: {type: array, description: "Each has name, at, radius, fill, and outline as lines of lat, lon, lat and so on", items: {type: object}}
                  ground: {type: array, description: "Each shape has role, which is its key in the plan, name, area as true or false, and outline", items: {type: object}}
                  numbers: {type: array, description: "Each has act, path and value", items: {type: object}}
                  summary: {description: "As solve --json gives it; null until it is worked out"}
                  previousRun: {type: string}
                  previous: {description: "That run's summary, or null"}
        "404": {$ref: "#/components/responses/Error", description: "No such replay, or it has no plan"}
  /api/plan/queues:
    get:
      summary: The people who wait at each place of an act, its passages included
      parameters:
        - {name: run, in: query, required: true, description: "Its run", schema: {type: string}}
        - {name: zone, in: query, required: true, description: "The act", schema: {type: string}}
        - {name: time, in: query, required: true, description: "Epoch milliseconds", schema: {type: integer}}
      responses:
        "200":
          description: Counts by place; none until the summary is worked out, or once the plan has made room for other replays
        "404": {$ref: "#/components/responses/Error", description: "No such replay, or it has no plan"}
  /api/plan/report:
    get:
      summary: The plan's report, as a download
      parameters:
        - {name: run, in: query, required: true, description: "Its run", schema: {type: string}}
      responses:
        "200":
          description: One HTML file
        "404": {$ref: "#/components/responses/Error", description: "No such plan, or its summary is not worked out yet"}
  /health:
    get:
      summary: UP only while the service can dispatch
      security: []
      responses:
        "200":
          description: UP
        "503": {description: DOWN}
  /health/readiness:
    get:
      summary: The same as /health
      security: []
      responses:
        "200":
          description: UP
        "503": {description: DOWN}
  /health/liveness:
    get:
      summary: DOWN only once the stream has died
      security: []
      responses:
        "200":
          description: UP
        "503": {description: DOWN}
  /prometheus:
    get:
      summary: Metrics in Prometheus's text format
      responses:
        "200":
          description: The metrics
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    run: {name: run, in: query, schema: {type: string, default: live}}
    zone: {name: zone, in: query, required: true, schema: {type: string}}
    window: {name: window, in: query, description: "An announcement's id. Default: the latest window", schema: {type: string}}
    cursor: {name: cursor, in: query, description: "A window's cursor, which is unique where its id may not be", schema: {type: integer}}
    after: {name: after, in: query, description: The previous page's next, schema: {type: integer}}
    limit: {name: limit, in: query, schema: {type: integer, default: 100, minimum: 1, maximum: 5000}}
  responses:
    Error:
      description: The cause
      content:
        application/json:
          schema: {type: object, required: [message], properties: {message: {type: string}}}
    Later:
      description: The cause
      headers:
        Retry-After: {description: Seconds, schema: {type: integer}}
      content:
        application/json:
          schema: {type: object, required: [message], properties: {message: {type: string}}}
  schemas:
    Outcome: {type: object, description: "As on the outcomes topic; see assignment.json, unserved.json, route.json, visit.json and window.json in event-schemas"}
    DeadLetter: {type: object, description: As on the dead-letters topic; see dead-letter.json in event-schemas}
    Page:
      type: object
      properties:
        items: {type: array}
        total: {type: integer}
        next: {type: integer, description: "Absent on the last page"}
    Status:
      type: object
      properties:
        dispatching: {type: boolean}
        loading: {type: boolean, description: "History is still being read"}
        lag: {type: integer, description: "Offsets not yet committed; -1 if Kafka does not answer"}
        mostRecords: {type: integer, description: "The bound on history"}
        tiles: {type: string}
    Totals:
      type: object
      properties:
        run: {type: string}
        zones: {type: integer}
        updated: {type: string, description: "When its last record was written, by this instance's clock"}
        zone: {type: string}
        service: {type: string}
        windows: {type: integer}
        served: {type: integer}
        unserved: {type: integer}
        waiting: {type: integer}
    Window:
      type: object
      properties:
        cursor: {type: integer}
        summary: {$ref: "#/components/schemas/Outcome"}
        meanWait: {type: number, description: "Seconds"}
        solveMillis: {type: number}
        kept: {type: integer, description: "How many of its decisions are kept"}
        free: {type: integer, description: "As in the summary, with the vehicles of lines that rest"}
        busy: {type: integer, description: "As in the summary, without those, and with the vehicles of lines that are still out after their shifts"}
    Headcount:
      type: object
      properties:
        now: {type: integer, description: "People, as the window closes"}
        changes: {type: array, description: "What is known to come, in order. Each has after, in seconds, and by", items: {type: object}}
    Leg:
      type: object
      properties:
        from: {type: object}
        to: {type: object}
        straight: {type: boolean, description: "True if the line gives its own leg times, and so follows no street"}
    LineVehicle:
      type: object
      properties:
        id: {type: string}
        line: {type: string}
        seats: {type: integer, description: "Absent if its reports are no longer kept"}
        onShift: {type: boolean}
        aboard: {$ref: "#/components/schemas/Headcount"}
        stages:
          type: array
          description: What it is doing, and then what it is known to do next. Each lasts until the next starts
          items:
            type: object
            properties:
              activity: {enum: [resting, queueing, docked, driving]}
              stop: {type: string, description: "Where it is, or what it has left"}
              at: {type: object}
              start: {type: number, description: "Seconds from the window. Absent if it has never set off"}
              leg: {$ref: "#/components/schemas/Leg"}
              next: {type: string, description: "The stop that it is driving to"}
              eta: {type: number, description: "Seconds from the window"}
    Lines:
      type: object
      description: Absent from a zone with no lines. It is never cut to the box or thinned
      properties:
        legs: {type: array, items: {$ref: "#/components/schemas/Leg"}}
        stops:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              at: {type: object}
              bays: {type: integer, description: "Absent if there is no limit, or no report that gives one is kept"}
              people: {$ref: "#/components/schemas/Headcount", description: "Those who wait for a line and have not begun to board"}
              first: {type: string, description: "The request that has waited longest with no vehicle"}
        vehicles: {type: array, items: {$ref: "#/components/schemas/LineVehicle"}}
        complete: {type: boolean, description: "False if some who wait are not in the kept history, so that the counts may be too low"}
    Course:
      type: object
      description: What a vehicle's route has left, in seconds from the window
      properties:
        id: {type: string}
        from: {type: object}
        departs: {type: number, description: "Below 0 if it has left already"}
        aboard: {type: integer}
        halts: {type: array, description: "Each has at, eta, leaves, aboard, pickup and dropoff (passengers), and the first riders' ids"}
        more: {type: integer, description: "Halts that are left out"}
    Paths:
      type: array
      description: On roads, the ways that the outcomes shown take. A guest's runs from the shelter
      items: {type: object, properties: {from: {type: object}, to: {type: object}, ofALine: {type: boolean, description: "A leg of a line, which drives as a bus"}, line: {type: string, description: "A polyline with six decimals"}}}
    Spot:
      type: object
      properties:
        id: {type: string}
        at: {type: object}
    DoorQueue:
      type: object
      description: The guests at the door of a shelter that has a rate. Each queues from the end of their walk until their eta
      properties:
        people: {$ref: "#/components/schemas/Headcount", description: "Its changes are summed over at most 120 steps of whole seconds"}
        longest: {type: integer, description: "The most at once from this window on, of the guests decided so far"}
        longestAfter: {type: number, description: "Seconds until that first happens"}
        complete: {type: boolean, description: "False if some of the shelter's guests are not kept, so that the counts may be too low"}
    Scene:
      type: object
      properties:
        window: {$ref: "#/components/schemas/Window"}
        metric: {type: string}
        map: {type: string}
        paths: {$ref: "#/components/schemas/Paths"}
        scale: {type: number}
        launchTime: {type: number}
        reloadTime: {type: number}
        decisions: {type: array, items: {$ref: "#/components/schemas/Outcome"}}
        underWay: {type: array, items: {$ref: "#/components/schemas/Outcome"}}
        courses: {type: array, items: {$ref: "#/components/schemas/Course"}}
        missed: {type: array, items: {$ref: "#/components/schemas/Outcome"}}
        lines: {$ref: "#/components/schemas/Lines"}
        visits: {type: array, description: "Those that this window published", items: {$ref: "#/components/schemas/Outcome"}}
        waiting: {type: array, description: "Those who do not queue for a line", items: {$ref: "#/components/schemas/Spot"}}
        free: {type: array, items: {$ref: "#/components/schemas/Spot"}}
        shelters:
          type: array
          description: The umbrellas that take more than one guest
          items:
            allOf:
              - {$ref: "#/components/schemas/Spot"}
              - type: object
                properties:
                  capacity: {type: integer}
                  guests: {type: integer, description: "Those there or on their way"}
                  queue: {$ref: "#/components/schemas/DoorQueue"}
        walkTimes:
          type: object
          description: "By request, for the guests shown whose shelter has a rate: when they reach its door, counted as their eta is"
          additionalProperties: {type: number}
        unservedByCause: {type: object, description: "A count for each cause, over the kept windows up to this one"}
        advice: {type: string, description: "The commonest cause and its cure"}
        shown: {type: integer}
        inBox: {type: integer, description: "More than shown if the scene was thinned"}
    Finding:
      type: object
      properties:
        waiting: {type: object, description: "The request, if it is not decided yet"}
        cursor: {type: integer}
        outcome: {$ref: "#/components/schemas/Outcome"}
        paths: {$ref: "#/components/schemas/Paths"}
        walkTime: {type: number, description: "For a guest whose shelter has a rate: when they reach its door, counted as their eta is"}
        course: {$ref: "#/components/schemas/Course"}
        vehicle: {$ref: "#/components/schemas/LineVehicle"}
        visits: {type: array, description: "That vehicle's last 12, in order, as they stood at the window", items: {$ref: "#/components/schemas/Outcome"}}
        ride:
          type: object
          description: Present if the request is for a line
          properties:
            from: {type: string}
            to: {type: string}
            passengers: {type: integer}
            boardsAt: {type: string, description: "Absent unless a vehicle has taken the party"}
            offAt: {type: string, description: "When the last of them is off. Absent until the vehicle has a bay there"}
        sentence: {type: string, description: "Why it went unserved"}
        group: {type: array, items: {$ref: "#/components/schemas/Outcome"}}
    Replay:
      type: object
      properties:
        run: {type: string}
        state: {enum: [running, done, stopped, failed]}
        queued: {type: boolean, description: "Whether it waits for other replays to end. Its state is then running"}
        windows: {type: integer}
        done: {type: integer, description: "How many of its windows have been decided"}
        pace: {type: string, description: "Its pace now: a number, or max"}
        message: {type: string, description: "Why it, one of its windows, or the working out of its figures failed"}
        plan: {type: boolean, description: "Whether /api/plan has it"}
        notes: {type: array, items: {type: string}}

# 100,000 people leave a stage in Porto's city park, pass its gates, and go home by two bus lines and shared cabs.
# The question that goes with it is how many buses the longer line needs:
#
#   muster size lines.yaml --served 98% --vary home.fleet.railway.count

festival: Lines out of the park
date: 2027-06-19
timezone: Europe/Lisbon
map: porto.osm.pbf
places:
  stage:      {lat: 41.1685, lon: -8.6795, radius: 80m}
  north gate: {lat: 41.1698, lon: -8.6775, width: 12m}
  south gate: {lat: 41.1680, lon: -8.6772, width: 8m}
  bus park:   {lat: 41.1690, lon: -8.6760, bays: 60}
  campanha:   {lat: 41.1490, lon: -8.5855, bays: 36}
  casa:       {lat: 41.1607, lon: -8.6283, bays: 30}
  centre:     {lat: 41.1470, lon: -8.6110, radius: 900m}
acts:
  home:
    service: taxi
    crowds:
      - people: 100000
        from: stage
        via: north gate or south gate
        at: bus park
        to: {campanha: 50%, casa: 40%, centre: 10%}
        time: "23:00"
        over: 90m
        party: 1-4
    fleet:
      railway: {count: 400, seats: 50, line: [bus park, campanha]}
      metro:   {count: 240, seats: 50, line: [bus park, casa]}
      cabs:    {count: 900, seats: 4, at: centre, stopTime: 45s}
    maxWait: 45m
    slowdown: 1.5

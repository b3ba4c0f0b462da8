- id: ontologic
  name: ontologic check
  description: Audit the ontology that ontologic.toml names, when it or its rules change.
  entry: ontologic check
  language: python
  files: '(\.(obo|owl|ofn|owx|omn|ttl|rdf|nt|lp|rq)(\.gz)?|ontologic\.toml)$'
  pass_filenames: false
  require_serial: true

version: 2
name: sample-project.playground.people
owner: sample_owner
schedule:
  start_date: '2023-03-07'
  end_date: '2023-03-07'
  interval: 0 2 * * *
behavior:
  depends_on_past: false
  retry:
    count: 1
    delay: 2m
    exponential_backoff: true
task:
  name: bq2bq
  window:
    size: 24h
    offset: -24h
    truncate_to: d
labels:
  team: people
hooks: []
dependencies: []

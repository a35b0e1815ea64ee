version: 3
name: copy
schedule: { start_date: 2024-03-01, end_date: 2024-03-01, interval: '@daily' }
task:
  name: pipeline
  config:
    PIPELINE: COPY
    INPUT: { JOB: copy }
  window: { preset: yesterday }
hooks:
  - name: sql
    config:
      SQL: INSERT INTO seen (job, value) VALUES ('copy', 'hook')
dependencies:
  - job: readings

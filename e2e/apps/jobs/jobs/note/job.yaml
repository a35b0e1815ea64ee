version: 1
name: note
schedule: { start_date: 2024-03-01, end_date: 2024-03-01, interval: '@monthly' }
task:
  name: event
  config:
    EVENT: EVENT_SEE
    USER_NAME: robot
    DETAILS: { JOB: note, VALUE: '{{.GLOBAL__DESK}} {{.DSTART | Date}} {{.END_DATE}}' }
  window: { preset: '@Last_Month' }

version: 3
name: readings
schedule:
  start_date: 2023-12-01
  end_date: 2023-12-01
  interval: 0 3 * * *
task:
  name: sql
  window:
    size: 1d
    shift_by: -1d
    truncate_to: 'h'
    location: 'Asia/Jakarta'

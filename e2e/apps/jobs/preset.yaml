presets:
  yesterday:
    description: The day before the run
    window:
      size: 1d
  last_month:
    description: The calendar month before the run
    window:
      size: 1M

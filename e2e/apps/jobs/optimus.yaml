version: 1
project:
  name: development_project
  preset_path: ./preset.yaml
  config:
    DESK: O'Hare

site_name: Safety barriers
docs_dir: content            # the site's own pages
theme:
  name: material
  language: en               # en or fr: pages, traces and messages
  custom_dir: overrides      # the site's own look
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      toggle: {icon: material/weather-night, name: Switch to dark mode}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      toggle: {icon: material/weather-sunny, name: Switch to light mode}
plugins:
  - search
  - omega                    # evaluates studies/ and adds its pages

site_name: Barrières de sécurité
docs_dir: content
theme:
  name: material
  language: fr
  custom_dir: overrides
  logo: assets/images/logo.svg
  favicon: assets/images/logo.svg
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      toggle: {icon: material/weather-night, name: Passer en mode sombre}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      toggle: {icon: material/weather-sunny, name: Passer en mode clair}
extra_css:
  - assets/stylesheets/site.css
plugins:
  - search
  - omega

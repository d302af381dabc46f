site_name: Barrières de sécurité
docs_dir: content            # les pages propres au site
theme:
  name: material
  language: fr               # fr ou en : pages, traces et messages
  custom_dir: overrides      # l'apparence propre au site
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      toggle: {icon: material/weather-night, name: Passer en mode sombre}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      toggle: {icon: material/weather-sunny, name: Passer en mode clair}
plugins:
  - search
  - omega                    # évalue studies/ et ajoute ses pages

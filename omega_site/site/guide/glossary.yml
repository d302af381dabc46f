- abbreviations: [NC]
  name: {en: confidence level, fr: niveau de confiance}
  meaning:
    en: A barrier of level n divides the frequency by 10 to the power n.
    fr: Une barrière de niveau n divise la fréquence par 10 puissance n.

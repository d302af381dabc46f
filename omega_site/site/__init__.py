"""The views, laid out as pages, with every template, asset and guide page. Nothing here knows MkDocs."""

"""Live with the site's other MkDocs plugins, or refuse them by name."""

import traceback

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import MkDocsException, PluginError
from mkdocs.structure.files import File

from omega_site.core.messages import say
from omega_site.plugin.reporting import language_of

_INCOMPATIBLE = {"i18n": say("it builds the site again for each language")}


class MenuFile(File):
    """A generated page, as MkDocs needs it for the menu and for links to it.

    Once the menu is made, it stops being a page: other plugins would look for its Markdown file, which does not exist.
    """

    is_page = True
    title = ""

    def is_documentation_page(self) -> bool:
        return self.is_page

    def copy_file(self, dirty: bool = False) -> None:
        """There is nothing to copy: the plugin writes the page."""

    def withdraw(self) -> None:
        self.is_page = False
        if self.page:
            # A plugin may have made the menu anew, from the names of the files.
            self.page.title = self.title


def refuse_incompatible(config: MkDocsConfig) -> None:
    for name, plugin in config.plugins.items():
        if name in _INCOMPATIBLE and plugin.config.get("enabled", True):
            message = say(
                "The plugin “{name}” cannot be used with Omega Site: {reason}. Take it out of “plugins”.",
                name=name,
                reason=_INCOMPATIBLE[name],
            )
            raise PluginError(language_of(config).text(message))


def blame(failure: Exception, config: MkDocsConfig, ours: object) -> None:
    """Raise an error that names the plugin in which `failure` arose, if it was another than `ours`."""
    if isinstance(failure, MkDocsException):
        return
    names = {id(plugin): name for name, plugin in config.plugins.items()}
    owners = [frame.f_locals.get("self") for frame, _ in traceback.walk_tb(failure.__traceback__)]
    culprit = next((owner for owner in reversed(owners) if id(owner) in names), ours)
    if culprit is not ours:
        message = say(
            "The plugin “{name}” failed ({problem}). Correct its settings, or take it out of “plugins”.",
            name=names[id(culprit)],
            problem=f"{type(failure).__name__}: {failure}",
        )
        raise PluginError(language_of(config).text(message)) from failure

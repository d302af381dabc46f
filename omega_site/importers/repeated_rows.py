"""Make one draft of the rows that have the same id."""

from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark
from omega_site.importers.drafts import ParsedImport, RecordDraft
from omega_site.importers.row_messages import rows_disagree


def merged(drafts: list[RecordDraft], parsed: ParsedImport) -> list[RecordDraft]:
    """Merge the rows of each id into one draft, if they agree on its fields. Their other cells are joined."""
    by_id: dict[str, RecordDraft] = {}
    for draft in drafts:
        first = by_id.setdefault(draft.id.casefold(), draft)
        if first.type is not draft.type:
            parsed.problems.append(
                FileRemark(draft.where, say("{id} is also the id at {place}.", id=draft.id, place=first.where))
            )
            continue
        first.chain_headings = draft.chain_headings | first.chain_headings
        for path, cell in draft.fields.items() if first is not draft else ():
            first_cell = first.fields.get(path)
            if first_cell is None or not first_cell.value:
                first.fields[path] = cell
            elif cell.column is None and path[0] == "extra":
                if f"\n{cell.value}\n" not in f"\n{first_cell.value}\n":
                    first.fields[path] = first_cell._replace(value=f"{first_cell.value}\n{cell.value}")
            elif cell.column and cell.column.is_chain and cell.value:
                # A barrier may take a row for each of its components.
                if cell.value not in str(first_cell.value).split("\n"):
                    first.fields[path] = first_cell._replace(value=f"{first_cell.value}\n{cell.value}")
            elif cell.must_be_absent and cell.value == first_cell.value:
                first.fields[path] = cell
            elif cell.value and (cell.value, cell.unit) != (first_cell.value, first_cell.unit):
                disagreement = rows_disagree(draft.id, cell.value, first_cell.value, first_cell.where)
                parsed.problems.append(FileRemark(cell.where, *disagreement))
    return list(by_id.values())

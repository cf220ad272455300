"""Chains such as `symbol = formula = substitution = result`, picked out of the prose around them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...base.records import record
from ...submission.expressions import Name, as_figure
from .parser import Member, parse_member
from .tokens import Token

_BREAKS = ("separator", "newline", "word", "relation")
_STARTS = ("number", "name", "function", "open", "root", "bar", "sign")


@record
class Chain:
    """`relations[i]` stands between `members[i]` and `members[i + 1]`."""

    members: tuple[Member, ...]
    relations: tuple[str, ...]

    @property
    def start(self) -> int:
        return self.members[0].start

    @property
    def end(self) -> int:
        return self.members[-1].end

    def equalities(self) -> list["Chain"]:
        """The runs of equal members between the signs of inequality."""
        cuts = [index + 1 for index, relation in enumerate(self.relations) if relation not in "=≈"]
        if not cuts:
            return [self]
        return [
            Chain(self.members[start:end], self.relations[start : end - 1])
            for start, end in zip([0, *cuts], [*cuts, len(self.members)], strict=True)
        ]


def find_chains(tokens: Sequence[Token]) -> Iterator[Chain]:
    position = 0
    for index, token in enumerate(tokens):
        if token.kind != "relation" or index < position:
            continue
        members, relations = [_first_member(tokens, position, index)], []
        position = index
        while position < len(tokens) and tokens[position].kind == "relation":
            relations.append(tokens[position].text)
            members.append(_later_member(tokens, position + 1))
            position = members[-1].end
        yield Chain(tuple(members), tuple(relations))


def _first_member(tokens: Sequence[Token], earliest: int, end: int) -> Member:
    """The expression that ends at `end`, without the prose before it."""
    start = end
    while start > earliest and (tokens[start - 1].kind not in _BREAKS or _is_inside_brackets(tokens, start - 1, end)):
        start -= 1
    position = start
    while position < end:
        token = tokens[position]
        is_dash = token.kind == "sign" and (
            token.text != "-" or tokens[position + 1].spaced or tokens[position + 1].edge
        )
        if token.kind not in _STARTS or is_dash:
            position += 1
            continue
        member = parse_member(tokens, position, first=True)
        if member.node and member.end == end:
            before = tokens[position - 1] if position else None
            if position > 1 and _splits_a_number(tokens[position - 2 : position + 1]):
                return replace(member, doubtful=True)
            if before is None or before.kind in ("separator", "newline") or (token.edge and token.in_equation):
                return member
            if position == start or before.kind in ("open", "unit") or (before.text == ")" and token.spaced):
                return replace(member, doubtful=member.doubtful or not isinstance(member.node, Name))
            if isinstance(member.node, Name) and (token.spaced or token.edge or before.text == "-"):
                return member
            break
        position = max(position + 1, member.end)
    return Member(None, start, end)


def _splits_a_number(tokens: Sequence[Token]) -> bool:
    """As the point does in `1,234.5`."""
    left, sign, right = tokens
    is_tight = not (sign.spaced or sign.edge or right.spaced or right.edge)
    return is_tight and left.kind == right.kind == "number" and sign.text in (".", ",")


def _is_inside_brackets(tokens: Sequence[Token], index: int, end: int) -> bool:
    """A word in `[τ]кр` or in `M^{расч}` belongs to the symbol."""
    token = tokens[index]
    return (
        token.kind == "word"
        and index > 0
        and not token.spaced
        and tokens[index - 1].text in ("]", "{")
        and end - index < 4
    )


def _later_member(tokens: Sequence[Token], start: int) -> Member:
    member = parse_member(tokens, start)
    if member.node and _ends_cleanly(tokens, member):
        return member
    end, depth = start, 0
    while end < len(tokens) and tokens[end].kind not in ("relation", "newline"):
        if tokens[end].kind in _BREAKS and depth <= 0:
            break
        depth += (tokens[end].kind == "open") - (tokens[end].kind == "close")
        end += 1
    return Member(None, start, end)


def _ends_cleanly(tokens: Sequence[Token], member: Member) -> bool:
    if member.end + 1 >= len(tokens):
        return True
    token, following = tokens[member.end : member.end + 2]
    is_value = as_figure(member.node) is not None
    if token.kind == "separator" and token.text in ",." and following.kind == "number" and not following.spaced:
        return token.edge or following.edge or bool(member.unit)  # else a number with two points
    if token.kind in _BREAKS:
        return True
    if token.kind == "sign":
        return token.text == "-" and following.kind in (*_BREAKS, "other")
    if token.kind == "number":
        return token.edge or bool(member.unit)
    if token.kind == "close":
        return following.kind not in ("relation", "sign", "caret") or (is_value and following.kind == "sign")
    if token.kind == "other" and following.kind == "number" and token.spaced == following.spaced:
        return token.edge or bool(member.unit)  # else a sign that we do not know
    if token.kind in ("caret", "subscript", "prime", "range"):
        return bool(member.unit)
    return token.edge or bool(member.unit) or (is_value and (token.spaced or token.kind == "open"))

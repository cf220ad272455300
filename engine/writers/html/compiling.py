"""Templates compiled to plain Python: a page makes thousands of calls, for each of which Jinja would ask what it is.

So in a template `a.b` is an attribute and never an item, and no function is passed the context.
"""

from jinja2 import Environment, nodes
from jinja2.compiler import CodeGenerator, Frame

from .escaping import escaped


class _Generator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {escaped.__module__} import {escaped.__name__} as escape")

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        self.visit(node.node, frame)
        self.write(f".{node.attr}")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        self.visit(node.node, frame)
        self.write("(*()")  # each argument is written after a comma
        self.signature(node, frame, {"caller": "caller"} if forward_caller else None)
        self.write(")")


class PlainEnvironment(Environment):
    code_generator_class = _Generator

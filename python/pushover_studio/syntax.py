"""Questions about a script that only its source can answer."""
import ast

# File, or cell of a notebook -> its syntax tree.
TREES = {}
# Cell of a notebook -> the texts of the cells after it.
CELLS_LEFT = {}
FUNCTIONS = (ast.FunctionDef, ast.Lambda)


def spans(first, last, line):
    return first.lineno <= line <= last.end_lineno


def is_tried(file, line):
    nodes = ast.walk(TREES[file]) if file in TREES else []
    return any(spans(node.body[0], node.body[-1], line) for node in nodes if isinstance(node, ast.Try))


def nodes_run_by(scope):
    """Without the functions that it only defines."""
    for node in ast.iter_child_nodes(scope):
        if not isinstance(node, FUNCTIONS):
            yield node
            yield from nodes_run_by(node)


def calls_of(names, nodes):
    calls = [node for node in nodes if isinstance(node, ast.Call)]
    return [call for call in calls if getattr(call.func, 'attr', getattr(call.func, 'id', None)) in names]


def names_that_analyze():
    functions = [node for tree in TREES.values() for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)]
    names, found = set(), {'analyze'}
    while found:
        names |= found
        found = {function.name for function in functions if calls_of(found, nodes_run_by(function))} - names
    return names


def analyzes_again(frames):
    """Whether a later line, or a later turn of a loop, could have taken a step. Each frame is a file and a line."""
    names = names_that_analyze()
    for file, line in frames:
        if file not in TREES:
            continue
        around = [node for node in ast.walk(TREES[file]) if isinstance(node, FUNCTIONS) and spans(node, node, line)]
        nodes = list(nodes_run_by(around[-1] if around else TREES[file]))
        loops = [node.lineno for node in nodes if isinstance(node, (ast.For, ast.While)) and spans(node, node, line)]
        if any(call.lineno >= min(loops, default=line + 1) for call in calls_of(names, nodes)):
            return True
        # Later cells of a notebook have not been parsed.
        if any(f'{name}(' in text for text in CELLS_LEFT.get(file, []) for name in names):
            return True
    return False

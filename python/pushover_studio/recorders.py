"""Recorder files of the right shape, for scripts that read them back. Nothing is solved, so they hold placeholders."""
import itertools

from . import studio

# Near 0, like the answer to a query for a force, and rising, so that differences can be divided by.
PLACEHOLDER = 1e-12
# Numbers for each element in a plane, by the last word of the response.
ELEMENT_COLUMNS = {'stress': 1, 'strain': 1, 'stressStrain': 2, 'forceAndDeformation': 4, 'stiffness': 4}
# What a script could build from the numbers that it has read.
USES_NUMBERS = set('node uniaxialMaterial section patch layer fiber load sp timeSeries integrator analyze'.split())


def integers_after(words, *flags):
    start = next((i + 1 for i, word in enumerate(words) if word in flags), len(words))
    return [int(word) for word in itertools.takewhile(str.isdigit, words[start:])]


def count_of(words, kind):
    span = integers_after(words, f'-{kind}Range')
    return span[1] - span[0] + 1 if len(span) > 1 else len(integers_after(words, f'-{kind}', f'-{kind}s')) or 1


def columns_of(words):
    dofs = len(integers_after(words, '-dof'))
    if words[0].endswith('Node'):
        return count_of(words, 'node') * (dofs or 1)
    if not words[0].endswith('Element'):
        return len(integers_after(words, '-iNode')) or 1
    is_basic = words[-1].startswith(('basic', 'chord', 'plastic', 'deformation'))
    each = ELEMENT_COLUMNS.get(words[-1]) or (2 if 'section' in words else 3 if is_basic else 6)
    return count_of(words, 'ele') * (dofs or each)


class Recorders:
    def __init__(self, folder):
        self.folder = folder
        # The steps so far. Removing the recorders starts a new count, and the old ones keep theirs.
        self.count = [0]
        self.last_read = None

    def follow(self, name, words):
        if name in USES_NUMBERS and self.last_read:
            path, place = self.last_read
            self.last_read = None
            message = (
                f'The script reads its recorder file "{path}" back, which holds numbers near 0, as nothing is solved'
                ' while it runs. If the column or its push is computed from them, it is wrong.'
            )
            studio.notice('warning', message, place)
        if name in ('analyze', 'record'):
            self.count[0] += int(float(words[0])) if words else 1
        elif name == 'wipe' or (name == 'remove' and words == ['recorders']):
            self.count = [0]
        elif name == 'recorder':
            for flag, path in zip(words, words[1:]):
                if flag in ('-file', '-txt', '-fileCSV', '-csv'):
                    self.add(path, words, ',' if 'csv' in flag.lower() else ' ')

    def add(self, path, words, separator):
        count, first = self.count, self.count[0]
        columns = columns_of(words) + ('-time' in words)

        def contents():
            self.last_read = path, studio.place()
            rows = 3 if words[0].startswith('Envelope') else count[0] - first
            lines = (separator.join([f'{(row + 1) * PLACEHOLDER:.9g}'] * columns) for row in range(rows))
            return ''.join(f'{line}\n' for line in lines).encode()

        with open(path, 'wb') as file:
            self.folder.unfilled[self.folder.fill(file.name)] = contents

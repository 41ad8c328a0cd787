"""The module that a script imports as `openseespy.opensees` or `opensees`."""
import os
import types

from . import studio
from .recorders import Recorders

# What `from openseespy.opensees import *` gives. The studio judges these and any other name when it is called.
NAMES = """addToParameter algorithm analysis analyze barrier basicDeformation basicForce basicStiffness
    beamIntegration block2D block3D build constraints damping database defaultUnits domainChange eigen eleForce
    eleLoad eleNodes eleResponse eleType element equalDOF equalDOF_Mixed fiber fix fixX fixY fixZ frictionModel
    geomTransf getConstrainedNodes getCrdTransfTags getDampTangent getEleClassTags getEleTags getFixedDOFs
    getFixedNodes getLoadFactor getNDF getNDM getNP getNodeTags getNumElements getPID getParamTags getParamValue
    getPatterns getRetainedNodes getStrain getStress getTangent getTime groundMotion hystereticBackbone
    imposedMotion initialize integrator layer limitCurve load loadConst logFile mass mesh modalDamping
    modalProperties model nDMaterial node nodeAccel nodeBounds nodeCoord nodeDOFs nodeDisp nodeEigenvector nodeMass
    nodeReaction nodeResponse nodeUnbalance nodeVel numFact numIter numberer parameter patch pattern printA printB
    printModel rayleigh reactions record recorder region remove reset restore rigidDiaphragm rigidLink save section
    sectionDeformation sectionFlexibility sectionForce sectionLocation sectionStiffness sectionWeight
    setMaxOpenFiles setNodeAccel setNodeCoord setNodeDisp setNodeVel setNumThreads setParameter setPrecision
    setStrain setTime sp start stop system systemSize test testIter testNorm testNorms testUniaxialMaterial
    timeSeries uniaxialMaterial updateMaterialStage updateParameter version wipe wipeAnalysis""".split()

# Their answer is a list, even of one number or none.
LISTS = set("""eigen eleResponse eleNodes testNorm testNorms getNodeTags getEleTags getNDM getNDF getPatterns
    getFixedNodes getFixedDOFs getConstrainedNodes getRetainedNodes getCrdTransfTags""".split())
INTEGERS = LISTS - {'eigen', 'eleResponse', 'testNorm', 'testNorms'} | set(
    'analyze testIter numIter numFact getPID getNP getNumElements systemSize'.split()
)
TEXTS = {'version', 'eleType'}


class OpenSeesError(Exception):
    pass


def words_of(values):
    for value in values:
        if isinstance(value, float):
            yield float.__repr__(value)
        elif isinstance(value, (str, os.PathLike)):
            yield os.fspath(value)
        elif isinstance(value, int):
            yield str(int(value))
        elif isinstance(value, (list, tuple, range)):
            yield from words_of(value)
        elif hasattr(type(value), 'tolist'):
            yield from words_of([value.tolist()])
        else:
            yield str(value)


def value_of(name, answer):
    if name in TEXTS:
        return answer
    values = [int(word) if name in INTEGERS else float(word) for word in answer.split()]
    return values if name in LISTS or len(values) > 1 else values[0] if values else None


def create_module(folder, script_globals):
    recorders = Recorders(folder)
    sent_hints = {}

    def send_context(name, words):
        """What the studio will look up while it reads this command."""
        hints = script_globals.get('studio')
        if name == 'element' and isinstance(hints, dict) and hints != sent_hints:
            sent_hints.update(hints)
            studio.ask('hints', [[str(key), str(value)] for key, value in hints.items()])
        for flag, path in zip(words, words[1:]) if name == 'timeSeries' else ():
            if flag in ('-filePath', '-fileTime', '-file'):
                with open(path) as file:
                    studio.ask('file', path, file.read())

    def command(name):
        def call(*args):
            words = list(words_of(args))
            send_context(name, words)
            answer = studio.ask('call', name, words, studio.place())
            if 'error' in answer:
                raise OpenSeesError(answer['error'])
            recorders.follow(name, words)
            return value_of(name, answer['text'])

        call.__name__ = name
        return call

    def other(name):
        if name.startswith('_'):
            raise AttributeError(name)
        return command(name)

    module = types.ModuleType('opensees')
    vars(module).update({name: command(name) for name in NAMES})
    vars(module).update(OpenSeesError=OpenSeesError, __all__=[*NAMES, 'OpenSeesError'], __getattr__=other)
    return module

"""Small specifications that the tests of several front ends open."""

import json

JSON_MODEL = """{"constraints": [
  {"template": "Init", "parameters": [["Pack"]]},
  {"template": "Init", "parameters": [["Ship"]]}
]}
"""

XML_CONSTRAINT = """<constraint mandatory="true"><template><name>init</name></template>
  <constraintparameters><parameter templateparameter="1">
    <branches><branch name="{}"/></branches>
  </parameter></constraintparameters></constraint>
"""
XML_MODEL = f"""<model><assignment language="ConDec" name="Orders"><constraintdefinitions>
{XML_CONSTRAINT.format("Pack")}{XML_CONSTRAINT.format("Ship")}
</constraintdefinitions></assignment></model>
"""

# With `storm` and `smoke` together, the vent can be neither open nor shut.
VENTILATION = """\
inputs smoke, storm, heat
var heat: 0..150
var fan, wanted: {off, slow, fast}
const limit = 60
const soon = 2

assume calm: G(storm -> heat <= limit)
VENT-1: G(smoke -> open)
VENT-2: G(storm -> !open)
FAN-1: G(heat > limit + 5 -> F[0,soon] fan = fast) -- cools down
FAN-2: G(fan in {off, slow} -> fan = wanted)
"""

SERVICE = """\
atoms request, grant, alarm
var load: 0..100
var mode: {idle, busy, off}
answered: G(request -> F grant)
quiet: G(alarm -> N(!grant & load <= 20 & mode != busy))
calm: G(load > 90 -> alarm)
"""

OPENS = "Whenever smoke the vent shall immediately satisfy open"
SHUTS = "Whenever storm the vent shall immediately satisfy !open"


def fret_project(indent=1):
    """The conflict above, as FRET exports it."""
    rules = [("VENT-1", OPENS, "smoke", "open"), ("VENT-2", SHUTS, "storm", "(! open)")]
    requirements = [
        {
            "reqid": name,
            "project": "Hall",
            "rationale": "Agreed with the fire officer. " * 3,
            "fulltext": sentence,
            "semantics": {
                "component_name": "vent",
                "ftExpanded": f"(LAST V ({condition} -> {response}))",
            },
        }
        for name, sentence, condition, response in rules
    ]
    variables = [
        {
            "project": "Hall",
            "component_name": "vent",
            "variable_name": name,
            "idType": "Output" if name == "open" else "Input",
            "dataType": "boolean",
        }
        for name in ["smoke", "storm", "open"]
    ]
    return json.dumps({"requirements": requirements, "variables": variables}, indent=indent)


def two_components():
    """The same project, with a component for each requirement."""
    project = json.loads(fret_project())
    project["requirements"][1]["semantics"]["component_name"] = "roof"
    return json.dumps(project, indent=1)

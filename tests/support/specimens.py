"""Small specifications that the tests of several front ends open."""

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

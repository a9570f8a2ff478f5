"""FRET projects, with the fields that matter."""

import json


def requirement(name, formula, sentence="", component="pump", **semantics):
    semantics = {"component_name": component, "ftExpanded": formula, **semantics}
    sentence = sentence or f"The {component} shall do as {name} says"
    return {"reqid": name, "project": "Demo", "fulltext": sentence, "semantics": semantics}


def variable(name, role, kind, assignment="", component="pump"):
    place = {"project": "Demo", "component_name": component, "variable_name": name}
    return {**place, "idType": role, "dataType": kind, "assignment": assignment}


def project(requirements, variables=None):
    whole = {"requirements": requirements, "variables": variables} if variables else requirements
    return json.dumps(whole, indent=1)

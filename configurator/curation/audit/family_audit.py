"""All the audit's tests, run on a family."""

from configurator.catalog.family import Family
from configurator.curation.audit import physics, ratings, regularity
from configurator.curation.audit.findings import Finding
from configurator.results.catalogs import Audit, AuditFinding

_TESTS = {
    "gear_unit": (
        ratings.power_and_torque,
        physics.cooling,
        physics.overhung_falls,
        physics.hollow_weights,
        physics.exact_ratios,
        physics.efficiency_falls,
        physics.efficiency_rises,
    ),
    "coupling": (physics.coupling_peaks,),
    "motor": (physics.motor_torques,),
}


def audit_family(family: Family) -> list[Finding]:
    """Returns one finding for each doubtful cell. It is settled if the cell has an erratum, and open otherwise."""
    findings: dict[int, Finding] = {}
    for test in (*_TESTS.get(family.kind.name, ()), regularity.pattern, regularity.spikes, regularity.growth):
        for finding in test(family):
            findings.setdefault(id(finding.cell), finding)
    return sorted(findings.values(), key=lambda finding: finding.cell.place)


def audit_of(families: list[Family]) -> Audit:
    """Returns the findings of all these families, with the counts of figures and corrections."""
    findings = [
        AuditFinding(
            family=family.name,
            place=str(found.cell.place),
            test=found.test,
            message=found.message,
            accepted=found.cell.reason or None,
        )
        for family in families
        for found in audit_family(family)
    ]
    cells = [cell for family in families for cell in family.cells]
    return Audit(
        figures=len(cells), corrected=sum(cell.used not in ("", cell.printed) for cell in cells), findings=findings
    )

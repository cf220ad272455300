import re

from playwright.sync_api import expect


def test_the_standards_are_searched(visit):
    page = visit("standards")
    expect(page.get_by_role("searchbox")).to_be_focused()
    for words, expected in {
        "шпонка 65": r"18\smm.*11\smm.*ГОСТ 23360-78.*shafts\.xlsx",
        "bearing 212": r"60\smm.*110\smm.*52000\sN.*ГОСТ 8338",
        "модуль 2,18": r"nearest.*2\.25.*ГОСТ 9563",
    }.items():
        page.get_by_role("searchbox").fill(words)
        page.get_by_role("searchbox").press("Enter")
        expect(page.locator(".found")).to_contain_text(re.compile(expected))
    page.get_by_role("searchbox").fill("<b>unicorn")
    page.get_by_role("button", name="Search").click()
    expect(page.get_by_role("alert")).to_contain_text("“<b>unicorn”")
    page.go_back()
    expect(page.get_by_role("searchbox")).to_have_value("модуль 2,18")


def test_the_rules_are_browsed(visit):
    page = visit("rules")
    page.get_by_role("searchbox").fill("least centre distance")
    page.locator('a[href="#/rules/gear_stage.a_w_min"]').click()
    variant = page.locator(".variant", has_text="a_w_min/form-a")
    expect(variant.locator(".formula mroot")).to_be_visible()
    expect(variant).to_contain_text(re.compile(r"Example.*159\.1.*ГОСТ 21354-87"))
    assert page.locator(".variant").count() > 1
    page.locator("h2:text('Worked out from') + ul a[href$='.psi_ba']").click()
    expect(page.locator("h2:text('Used by') + ul").first).to_contain_text("Least centre distance")
    page.locator(".trail a").last.click()
    expect(page.locator("h1")).to_contain_text("Cylindrical gear stage")
    expect(page.locator("h1 + p")).to_contain_text("may be stated once, with no index")
    page.locator('a[href="#/rules/gear_stage.K_Fv"]').click()
    expect(page.locator(".entry")).to_contain_text("Below 1 m/s only Chernavsky's table")


def test_caliper_readings_lead_to_a_rating_and_a_decision(visit):
    page = visit("service")
    page.get_by_role("button", name="Fill in an example").click()
    expect(page.locator('[name="found.W2"]')).to_have_value("140.31")
    page.locator('[name="found.W2"]').fill("wide")
    page.get_by_role("button", name="Identify, rate and decide").click()
    expect(page.get_by_role("alert")).to_have_text("Span of the wheel: “wide” is not a number")
    page.locator('[name="found.W2"]').fill("140,31")
    page.get_by_role("button", name="Identify, rate and decide").click()
    expect(page.locator("#results")).to_contain_text("turn over")
    expect(page.locator("#identification")).to_contain_text(re.compile(r"=\s4\smm"))
    expect(page.locator(".rating")).to_contain_text(re.compile("within the rating.*contact strength"))
    page.get_by_label("Output torque").fill("2 kN*m")
    page.get_by_role("button", name="Rate", exact=True).click()
    expect(page.locator(".rating")).to_contain_text("over the rating")

    page.get_by_role("link", name="Back to the readings").click()
    page.get_by_label("The drive runs one way only").uncheck()
    page.get_by_role("button", name="Identify, rate and decide").click()
    expect(page.locator("#results")).to_contain_text("replace the pair")

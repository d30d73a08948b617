using System.Text.Json.Nodes;

namespace PvTwin.Tests;

public sealed class ResearchTests(SharedService shared) : ApiTest(shared)
{
    private static readonly string[] Tables = ["self-consumption", "profiles", "feed-in", "drivers", "changes"];

    private static JsonNode Row(JsonNode table, string group, string measure) =>
        table.Items().Single(row => row.Text("group") == group && row.Text("measure") == measure);

    [Fact]
    public async Task Nine_systems_give_no_figures_ten_do_and_a_withdrawal_is_gone_from_the_next_answer()
    {
        var utility = await Service.NewAccountAsync("utility");
        var systems = new List<string>();
        for (var count = 0; count < 10; count++)
        {
            systems.Add(
                await Owner.RegisterAsync(
                    Samples.House.With("'name': 'Secret home', 'buildingType': 'farm', 'commissionedOn': '2024-06-01'")
                )
            );
            await Owner.WriteAsync(systems[^1] + "/imports", Samples.SameDaysCsv("2025-01-01", 365));
            await Owner.GrantAsync(systems[^1], utility, count < 9 ? "research" : "read");
        }

        await ShouldHaveNoFiguresAsync(utility);
        (await utility.PostAsync("/v1/research/studies", "{ 'scenario': { 'batteryKwhPerMwh': 1 } }")).Expect(409);
        await Owner.GrantAsync(systems[9], utility, "research");
        var study =
            "/v1/research/studies/"
            + (await utility.CreateAsync("/v1/research/studies", "{ 'scenario': { 'batteryKwhPerMwh': 1 } }")).Text(
                "id"
            );

        // Each day, 3 of the 12 kWh that are made and used stay in the house, and 1.5 of 10 kW are fed in. The load is
        // 4.38 MWh a year.
        var table = await utility.ReadAsync("/v1/research/self-consumption");
        (table.Number("year"), table.Number("consentingSystems")).ShouldBe((2025, 10));
        "all farm 2025"
            .Split(' ')
            .Select(group => Row(table, group, "selfSufficiency").Number("mean"))
            .ShouldBe([0.25, 0.25, 0.25]);
        Row(await utility.ReadAsync("/v1/research/self-consumption?region=west"), "farm", "selfConsumptionShare")
            .Number("p50")
            .ShouldBe(0.25);
        Row(await utility.ReadAsync("/v1/research/feed-in"), "all", "peakFeedInShare").Number("mean").ShouldBe(0.15);
        (await utility.GetAsync("/v1/research/profiles?format=csv")).Body.ShouldContain(
            "summer,9,115,0\nsummer,10,0,340\n"
        );
        (await utility.GetAsync("/v1/research/profiles?region=west&battery=with")).Expect(400);
        (await utility.PostAsync("/v1/research/studies", "{ 'scenario': { 'feedInCap': 0.123 } }")).Expect(400);
        await Eventually.TrueAsync(async () => (await utility.ReadAsync(study)).Number("progress") == 1, "the study");
        Row(await utility.ReadAsync(study), "difference", "selfSufficiency").Number("mean").ShouldBe(4.38 / 12, 0.0051);
        (await Owner.GetAsync(study)).Expect(404);
        foreach (var path in Tables.Select(name => "/v1/research/" + name).Append(study))
        {
            var body = (await utility.GetAsync(path)).Body;
            systems
                .Select(system => system[^36..])
                .Concat(["Secret", "51.46", await Owner.IdAsync()])
                .ShouldAllBe(secret => !body.Contains(secret));
        }

        (await Owner.DeleteAsync($"{systems[3]}/grants/{await utility.IdAsync()}")).Expect(204);

        await ShouldHaveNoFiguresAsync(utility);
        (await utility.ReadAsync(study))
            .Items()
            .ShouldAllBe(row => row.Find("mean") == null && row.Find("p50") == null);
        (await Service.TablesWithAsync(systems[4][^36..])).ShouldContain("mt_doc_study_result");
        (await Owner.DeleteAsync(systems[4])).Expect(204);
        (await Service.TablesWithAsync(systems[4][^36..])).ShouldNotContain(name => name.StartsWith("mt_"));
        (await utility.DeleteAsync("/v1/account")).Expect(204);
        await Service.MessagesGoneAsync(study[^36..]);
        (await Service.TablesWithAsync(study[^36..])).ShouldBeEmpty();
    }

    private static async Task ShouldHaveNoFiguresAsync(Client utility)
    {
        foreach (var path in Tables.Append("self-consumption?year=2025").Append("profiles?year=2025&region=west"))
        {
            var table = await utility.ReadAsync("/v1/research/" + path);
            table.AsObject().Remove("year");
            table.ToJsonString().ShouldNotMatch(@"[:\[]-?\d", path);
            table.Text("note").ShouldContain("Fewer than ten");
        }
    }
}

using PvTwin.Demo;

namespace PvTwin.Tests;

public sealed class DemoTests(Postgres postgres)
{
    [Theory]
    [InlineData("2027-01-02T12:00Z")]
    [InlineData("2027-07-31T12:00Z")]
    public async Task The_twin_finds_what_was_planted_and_research_has_figures(string now)
    {
        await using var service = await TestService.StartAsync(
            await postgres.NewDatabaseAsync(),
            new SettableClock(At(now)),
            settings => settings
        );
        var fleet = await DemoFleet.LoadAsync(service.Host.Services);
        var installer = service.As(fleet.Installer.ApiKey);
        var utility = service.As(fleet.Utility.ApiKey);

        var systems = (await installer.ReadAsync("/v1/fleet?sort=name")).Items();
        string[] With(string alert) =>
            [
                .. systems
                    .Where(system => system.Items("summary.openAlerts").Exists(kind => (string?)kind == alert))
                    .Select(system => system.Text("name")[..2]),
            ];
        systems.Count.ShouldBe(32);
        systems.ShouldAllBe(system => system.Text("name").EndsWith("(generated)"));
        With("vatSwitch").ShouldBe(["01", "09"]);
        With("feedInExpiry").ShouldContain("02");
        With("batteryWarranty").ShouldContain("03");
        With("batteryCapacityStep").ShouldBe(["04"]);
        With("lowYield").ShouldBe(["05"]);
        With("silentMeter").ShouldBe(["06"]);
        systems[6].Text("summary.batteryGain.deal").ShouldBe("retrofit");
        With("batteryReplacement").ShouldContain("08");

        // Two of three strings are dead, and the three models lose 1.2, 1.7 and 4.5 points a year.
        (await installer.ReadAsync("/v1/fleet/yields"))
            .Items()[0]
            .Number("yield.adjustedShare")
            .ShouldBe(1 / 3.0, 0.05);
        (await installer.ReadAsync("/v1/fleet/battery-models"))
            .Items()
            .OrderBy(model => model.Text("model"))
            .Select(model => model.Number("fadePerYear"))
            .ShouldBe([0.012, 0.017, 0.045], 0.002);

        (await service.As(fleet.Owner.ApiKey).ReadAsync("/v1/fleet")).Items().Count.ShouldBe(2);
        (await utility.ReadAsync("/v1/fleet")).Items().ShouldBeEmpty();
        (await utility.ReadAsync("/v1/research/self-consumption"))
            .Items()
            .Count(row => row.Text("dimension") == "size")
            .ShouldBeGreaterThan(2);
        foreach (var table in new[] { "self-consumption", "profiles", "feed-in", "drivers", "changes" })
        {
            (await utility.ReadAsync($"/v1/research/{table}")).Find("note").ShouldBeNull(table);
        }
    }
}

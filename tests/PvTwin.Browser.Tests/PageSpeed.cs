using System.Text;

namespace PvTwin.Browser.Tests;

/// <summary>A measurement, not a test: it runs only when asked for. docs/pages.md has the command.</summary>
public sealed class PageSpeed(Chromium chromium, ITestOutputHelper output)
{
    private const string Key = "the-admin-key-of-the-measurement";
    private const int Runs = 15;

    /// <summary>
    /// Notes the first frame after the last chart was drawn, counted from the start of the navigation.
    /// </summary>
    private const string Stopwatch = """
        window.drawnAt = new Promise(done => new MutationObserver(() => {
          if (!document.querySelector("[data-chart]:not([data-drawn])")) {
            requestAnimationFrame(() => setTimeout(() => done(performance.now())));
          }
        }).observe(document, { subtree: true, attributeFilter: ["data-drawn"] }));
        """;

    [Fact(Explicit = true)]
    public async Task The_owners_page_for_ten_years_of_quarter_hours()
    {
        using var folder = new TempFolder();
        await using var service = await RunningProgram.StartAsync("serve", folder.Path, ("PVTWIN_ADMIN_KEY", Key));
        var api = service.As(Key);
        var today = DateTime.UtcNow.Date;
        var system = await api.RegisterAsync(
            Samples.House.With(
                $$"""
                'commissionedOn': '{{today.AddYears(-10):yyyy-MM-dd}}',
                'battery': { 'usableKwh': 8 }, 'tax': { 'vatRegime': 'standard' }
                """
            )
        );
        await api.WriteAsync(system + "/imports", Readings(today.AddYears(-10), today));
        (await api.ReadAsync(system + "/outlook")).Number("history.meteredShare").ShouldBe(1);

        await using var owner = await chromium.OpenAsync(service.Address);
        await owner.Page.AddInitScriptAsync(Stopwatch);
        await owner.SignInAsync(service.Output, "Sign in as the admin");
        var devTools = await owner.Page.Context.NewCDPSessionAsync(owner.Page);
        await MeasureAsync("Warming up", () => Task.CompletedTask);
        await MeasureAsync("Again", () => Task.CompletedTask);
        await MeasureAsync("With an empty browser cache", () => devTools.SendAsync("Network.clearBrowserCache"));
        owner.Faults.ShouldBeEmpty();

        async Task MeasureAsync(string what, Func<Task> before)
        {
            List<double[]> runs = [];
            for (var run = 0; run < Runs; run++)
            {
                await before();
                await owner.Page.GotoAsync(system[3..]);
                var milliseconds = await owner.Page.EvaluateAsync<double[]>(
                    "async () => [await drawnAt, performance.getEntriesByType('navigation')[0].responseEnd]"
                );
                runs.Add(milliseconds);
            }

            double Median(int figure) => runs.Select(run => run[figure]).Order().ElementAt(Runs / 2);
            var worst = runs.Max(run => run[0]);
            output.WriteLine(
                $"{what}: answered after {Median(1):0} ms, drawn after {Median(0):0} ms, at worst {worst:0} ms"
            );
        }
    }

    /// <summary>All seven channels of a house whose battery takes the surplus and gives it back.</summary>
    private static byte[] Readings(DateTime from, DateTime to)
    {
        var csv = new StringBuilder(
            "start,generationKwh,consumptionKwh,gridImportKwh,gridExportKwh,"
                + "batteryChargeKwh,batteryDischargeKwh,stateOfCharge\n"
        );
        var random = new Random(1);
        var storedKwh = 0.0;
        var sky = 1.0;
        for (var at = from; at < to; at = at.AddMinutes(15))
        {
            if (at.TimeOfDay == TimeSpan.Zero)
            {
                sky = 0.3 + (0.7 * random.NextDouble());
            }

            var season = 0.6 - (0.4 * Math.Cos(2 * Math.PI * at.DayOfYear / 365));
            var made = 2 * sky * season * Math.Max(0, Math.Sin(Math.PI * (at.TimeOfDay.TotalHours - 6) / 12));
            var used = 0.05 + (0.2 * random.NextDouble());
            var stored = Math.Clamp(made - used, -storedKwh, 8 - storedKwh);
            storedKwh += stored;
            var sold = made - used - stored;
            double[] kwh =
            [
                made,
                used,
                Math.Max(0, -sold),
                Math.Max(0, sold),
                Math.Max(0, stored),
                Math.Max(0, -stored),
                Math.Abs(storedKwh) / 8,
            ];
            csv.AppendLine($"{at:s}Z," + string.Join(',', kwh.Select(value => $"{value:0.000}")));
        }

        return Encoding.UTF8.GetBytes(csv.ToString());
    }
}

using System.Text.Json.Nodes;
using PvTwin.Demo;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Tests.Net;

/// <summary>The systems in the net: those of the demo, some unusual ones, and one under each study's rules.</summary>
internal static class NetSystems
{
    public const string Today = "2026-12-21";

    private static readonly Dictionary<string, Func<JsonObject>> Results = All().ToDictionary();

    public static IEnumerable<string> Names => Results.Keys;

    public static JsonObject ResultsOf(string name) => Results[name]();

    /// <summary>A sample system with its events, and as yet without readings.</summary>
    public static House Registered(SampleSystem sample) =>
        sample.Events.Aggregate(new House(sample.Spec, Today), (house, fact) => house.With(fact));

    public static House Metered(SampleSystem sample)
    {
        var registered = Registered(sample);
        var pushes = SampleMeters.PushesOf(sample, registered.Market, Day(Today));
        return pushes.Aggregate(registered, (house, push) => house.With(push));
    }

    private static IEnumerable<(string Name, Func<JsonObject> Results)> All()
    {
        var samples = SampleFleet.On(Day(Today));
        yield return ("demo-01", () => NetResults.InDepth(Metered(samples[0])));
        foreach (var (index, sample) in samples.Index().Skip(1))
        {
            yield return ($"demo-{index + 1:00}", () => NetResults.Of(Metered(sample)));
        }

        foreach (var (name, house) in UnusualSystems.All)
        {
            yield return (name, () => NetResults.InDepth(house()));
        }

        foreach (var rules in Rules.All.Except([Rules.Germany]))
        {
            yield return (rules.Name, () => NetResults.Under(rules, new House(samples[0].Spec, Today)));
        }
    }
}

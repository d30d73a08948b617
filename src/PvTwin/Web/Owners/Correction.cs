using System.Text.Json.Nodes;
using PvTwin.Model.Twin.Facts;
using PvTwin.Web.Forms;
using PvTwin.Web.Words;

namespace PvTwin.Web.Owners;

/// <summary>The smallest correction that turns the registered facts into the wanted ones, so that the timeline shows only what changed.</summary>
internal static class Correction
{
    /// <returns>Null if nothing differs.</returns>
    public static SystemCorrected? Between(JsonObject registered, JsonObject wanted, DateOnly today)
    {
        var (before, after) = (Values(registered), Values(wanted));

        // A field can only be forgotten with its whole group, whose other fields are then given again. A battery's price goes with it.
        var forgotten = before
            .Keys.Except(after.Keys)
            .Select(path => path == "investment.batteryGrossEur" ? "battery" : GroupOf(path))
            .ToHashSet();
        var correction = new JsonObject();
        foreach (var (path, value) in JsonPath.Leaves(wanted))
        {
            var group = path == "investment.batteryGrossEur" ? "battery" : GroupOf(path);
            if (forgotten.Contains(group) || !JsonNode.DeepEquals(before.GetValueOrDefault(path), value))
            {
                // A list is replaced whole.
                var whole = path.Split('[')[0];
                JsonPath.Set(
                    correction,
                    whole,
                    whole.Split('.').Aggregate((JsonNode)wanted, (parent, name) => parent[name]!).DeepClone()
                );
            }
        }

        if (forgotten.Except(["arrays"]).ToList() is [_, ..] groups)
        {
            correction["remove"] = new JsonArray([.. groups.Select(group => (JsonNode)group)]);
        }

        if (correction.Count == 0)
        {
            return null;
        }

        correction["effectiveOn"] = Locale.Iso(today);
        return correction.As<SystemCorrected>();
    }

    private static Dictionary<string, JsonNode> Values(JsonObject spec) =>
        JsonPath.Leaves(JsonNode.Parse(spec.ToJsonString())).ToDictionary();

    private static string GroupOf(string path) => path.Split('.', '[')[0];
}

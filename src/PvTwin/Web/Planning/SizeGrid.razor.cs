using Microsoft.AspNetCore.Components;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Web.Charts;

namespace PvTwin.Web.Planning;

/// <summary>A heat map of net present values by size of modules and battery. Each cell links to its size.</summary>
public sealed partial class SizeGrid
{
    /// <summary>The address's parameter that holds the key of the chosen size.</summary>
    internal const string SizeParameter = "size";

    /// <summary>The highest net present value first.</summary>
    [Parameter, EditorRequired]
    public IReadOnlyList<SizedSystem> Of { get; set; } = [];

    [Parameter, EditorRequired]
    public SizedSystem Chosen { get; set; } = null!;

    private SizedSystem Best => Of[0];

    private string[] Heads => ["PV", .. PlannedSystem.BatterySizesKwh.Select(BatteryHead)];

    private IEnumerable<IGrouping<double, SizedSystem>> RowsByPeakPower =>
        Of.GroupBy(size => size.PeakKwp).OrderByDescending(row => row.Key);

    internal static string KeyOf(SizedSystem size) =>
        FormattableString.Invariant($"{size.PeakKwp}-{size.BatteryUsableKwh}");

    private string BatteryHead(double usableKwh) =>
        usableKwh == 0 ? Say(PlannerPageWords.NoBatteryColumn()) : $"{L.Exact(usableKwh)} kWh";

    private string AddressOf(SizedSystem size) => Request.With((SizeParameter, KeyOf(size)));

    private string? StarFor(SizedSystem size) => size == Best && size.NpvEur > 0 ? "★ " : null;

    /// <summary>Only sizes that pay are coloured, the best one darkest.</summary>
    private string HeatClassOf(SizedSystem size)
    {
        if (size.NpvEur <= 0)
        {
            return Heat.Class(share: null);
        }

        var palestEur = Math.Max(0, Of.Min(other => other.NpvEur));
        var spanEur = Math.Max(1, Best.NpvEur - palestEur);
        return Heat.Class((size.NpvEur - palestEur) / spanEur);
    }
}

using Microsoft.AspNetCore.Components;
using PvTwin.Model.Research;
using PvTwin.Model.Words;

namespace PvTwin.Web.Analysts;

/// <summary>
/// A share by the size of the modules and of the battery. Every edge of a cell starts a column or a row, so a large
/// cell spans several.
/// </summary>
public sealed partial class SizeHeatMap
{
    /// <summary>The edge that the cells have between no battery and any.</summary>
    private const double AnyBatteryKwh = 0.01;

    private List<Band> pvBands = [];
    private List<Band> batteryBands = [];

    /// <summary>Rectangles that together fill the grid.</summary>
    [Parameter, EditorRequired]
    public IReadOnlyList<GroupRow> Cells { get; set; } = [];

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    private string[] Heads => [Say(SizeHeatMapWords.BatteryColumn()), .. pvBands.Select(NameOfPvBand).Select(Say)];

    private IEnumerable<Band> BatteryBandsFromTop => batteryBands.OrderByDescending(band => band.From);

    protected override void OnInitialized()
    {
        pvBands = BandsBetween(Cells.Select(cell => cell.Size!.PvFromKwp));
        batteryBands = BandsBetween(Cells.Select(cell => cell.Size!.BatteryFromKwh));
    }

    private static List<Band> BandsBetween(IEnumerable<double> lowerEdges)
    {
        List<double> edges = [.. lowerEdges.Distinct().Order()];
        var closed = edges.Zip(edges.Skip(1), (from, to) => new Band(from, to));
        return [.. closed, new Band(edges[^1], To: null)];
    }

    /// <summary>HTML has a cell that spans rows in the topmost of them, which is that of its largest battery.</summary>
    private IEnumerable<GroupRow> CellsWithTopIn(Band row) =>
        Cells.Where(cell => BatteryBandsOf(cell)[^1] == row).OrderBy(cell => cell.Size!.PvFromKwp);

    private List<Band> PvBandsOf(GroupRow cell) =>
        pvBands.FindAll(band => band.StartsWithin(cell.Size!.PvFromKwp, cell.Size.PvToKwp));

    private List<Band> BatteryBandsOf(GroupRow cell) =>
        batteryBands.FindAll(band => band.StartsWithin(cell.Size!.BatteryFromKwh, cell.Size.BatteryToKwh));

    private string SystemsIn(GroupRow cell) =>
        cell.IsSuppressed ? Say(ResearchPageWords.Withheld()) : $"n ≥ {cell.Systems}";

    private Message NameOfPvBand(Band band) =>
        band is { From: 0, To: null } ? SizeHeatMapWords.AnyModules() : NameByEdges(band, "kWp");

    private Message NameOfBatteryBand(Band band) =>
        band switch
        {
            { From: 0, To: null } => SizeHeatMapWords.WithOrWithoutBattery(),
            { From: 0, To: AnyBatteryKwh } => SizeHeatMapWords.WithoutBattery(),
            { From: AnyBatteryKwh, To: null } => SizeHeatMapWords.WithBattery(),
            _ => NameByEdges(band, "kWh"),
        };

    private Message NameByEdges(Band band, string unit) =>
        band switch
        {
            { From: 0 or AnyBatteryKwh } => SizeHeatMapWords.Under(L.Exact(band.To, unit)),
            { To: null } => SizeHeatMapWords.From(L.Exact(band.From, unit)),
            _ => SizeHeatMapWords.Between(L.Exact(band.From), L.Exact(band.To, unit)),
        };

    /// <summary>The sizes of one row or column, per MWh of yearly consumption.</summary>
    /// <param name="To">Excluded; null for no limit.</param>
    private sealed record Band(double From, double? To)
    {
        public bool StartsWithin(double from, double? to) => From >= from && (to is null || From < to);
    }
}

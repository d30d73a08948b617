namespace PvTwin.Model.Research;

/// <summary>A rectangle of sizes per MWh of yearly load. It includes <c>from</c> and excludes <c>to</c>, which is null at the open end.</summary>
public sealed record SizeCell(double PvFromKwp, double? PvToKwp, double BatteryFromKwh, double? BatteryToKwh);

/// <summary>
/// The grid of Hirschburger and Weidlich 2020, in steps of 0.2 per MWh up to 2, with wider ones beyond for today's larger roofs.
/// A cohort rarely fills it, so it starts as one cell, which is halved along the grid's lines while both halves may be published.
/// </summary>
internal static class SizeGrid
{
    /// <summary>The line between no battery and any.</summary>
    private const double AnyBatteryKwh = 0.01;

    private const int CutsTried = 3;

    private static readonly double[] Lines = [.. Enumerable.Range(1, 10).Select(step => step / 5.0), 2.5, 3];

    public static List<(SizeCell Cell, int[] Members)> Of(IReadOnlyList<SystemYear> systems, DisclosureAudit audit)
    {
        // Cells of barely ten would use up what the audit can grant a large cohort's other tables.
        var least = Math.Clamp(systems.Count / 12, RuleOfTen.MinSystems, 25);
        var open = new Queue<(SizeCell Cell, int[] Members)>([
            (new(0, null, 0, null), [.. Enumerable.Range(0, systems.Count)]),
        ]);
        List<(SizeCell Cell, int[] Members)> cells = [];
        while (open.TryDequeue(out var whole))
        {
            var (cell, members) = whole;
            var cuts = CutsOf(cell)
                .Select(cut =>
                    (cut.Low, cut.High, Below: Array.FindAll(members, member => cut.IsBelow(systems[member])))
                )
                .Where(cut => cut.Below.Length >= least && members.Length - cut.Below.Length >= least)
                .OrderBy(cut =>
                    cut.Low.BatteryToKwh == AnyBatteryKwh && cell.BatteryToKwh != AnyBatteryKwh
                        ? -1
                        : Math.Abs((2 * cut.Below.Length) - members.Length)
                );
            if (
                cuts.Take(CutsTried).FirstOrDefault(cut => audit.TryPublish(cut.Below)) is
                ({ } low, { } high, { } below)
            )
            {
                open.Enqueue((low, below));
                open.Enqueue((high, [.. members.Except(below)]));
            }
            else
            {
                cells.Add(whole);
            }
        }

        return [.. cells.OrderBy(entry => entry.Cell.BatteryFromKwh).ThenBy(entry => entry.Cell.PvFromKwp)];
    }

    public static string NameOf(SizeCell cell)
    {
        static string Span(double from, double? to, string unit) =>
            to is null ? $"from {from} {unit}"
            : from <= AnyBatteryKwh ? $"below {to} {unit}"
            : $"{from} to {to} {unit}";
        var battery = cell switch
        {
            { BatteryToKwh: AnyBatteryKwh } => "no battery",
            { BatteryFromKwh: 0, BatteryToKwh: null } => "with or without battery",
            { BatteryFromKwh: AnyBatteryKwh, BatteryToKwh: null } => "with battery",
            { BatteryFromKwh: 0 } => $"no battery or {Span(0, cell.BatteryToKwh, "kWh/MWh")}",
            _ => $"battery {Span(cell.BatteryFromKwh, cell.BatteryToKwh, "kWh/MWh")}",
        };
        return $"{(cell is { PvFromKwp: 0, PvToKwp: null } ? "any PV" : $"PV {Span(cell.PvFromKwp, cell.PvToKwp, "kWp/MWh")}")}, {battery}";
    }

    /// <summary>A line outside the cell leaves one half empty, and so is never taken.</summary>
    private static IEnumerable<(SizeCell Low, SizeCell High, Func<SystemYear, bool> IsBelow)> CutsOf(SizeCell cell)
    {
        foreach (var line in Lines)
        {
            yield return (cell with { PvToKwp = line }, cell with { PvFromKwp = line }, system =>
                system.PvKwpPerMwh < line
            );
        }

        foreach (var line in Lines.Prepend(AnyBatteryKwh))
        {
            yield return (cell with { BatteryToKwh = line }, cell with { BatteryFromKwh = line }, system =>
                system.BatteryKwhPerMwh < line
            );
        }
    }
}

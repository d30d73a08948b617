namespace PvTwin.Model.Research;

/// <summary>
/// A rectangle of sizes per MWh of yearly load. It includes <c>from</c> and excludes <c>to</c>, which is null at the
/// open end.
/// </summary>
public sealed record SizeCell(double PvFromKwp, double? PvToKwp, double BatteryFromKwh, double? BatteryToKwh);

/// <summary>A cell with the systems in it, as indices into the cohort.</summary>
internal sealed record FilledCell(SizeCell Cell, int[] Members);

/// <summary>
/// The grid of Hirschburger and Weidlich 2020, in steps of 0.2 per MWh up to 2, with wider ones beyond for today's
/// larger roofs. A cohort rarely fills it, so it starts as one cell, which is halved along the grid's lines while both
/// halves may be published.
/// </summary>
internal static class SizeGrid
{
    /// <summary>The line between no battery and any.</summary>
    private const double AnyBatteryKwh = 0.01;

    /// <summary>If the audit refuses this many of its best splits, a cell stays whole.</summary>
    private const int SplitsTried = 3;

    // A cell must hold a twelfth of the cohort, though never more than 25 systems are asked of it. Cells of barely ten
    // would use up what the audit can grant to a large cohort's other tables.
    private const int CellsAimedAt = 12;
    private const int SystemsEnoughForACell = 25;

    /// <summary>The lines of the grid, in kWp or kWh per MWh of yearly load.</summary>
    private static readonly double[] Lines = [0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3];

    private static readonly SizeCell AnySize = new(PvFromKwp: 0, PvToKwp: null, BatteryFromKwh: 0, BatteryToKwh: null);

    /// <summary>The cells by battery and then by PV size. Each has passed the audit.</summary>
    public static List<FilledCell> Of(IReadOnlyList<SystemYear> systems, DisclosureAudit audit)
    {
        var minMembers = Math.Clamp(systems.Count / CellsAimedAt, RuleOfTen.MinSystems, SystemsEnoughForACell);
        var open = new Queue<FilledCell>();
        open.Enqueue(new FilledCell(AnySize, [.. Enumerable.Range(0, systems.Count)]));

        List<FilledCell> finished = [];
        while (open.TryDequeue(out var whole))
        {
            var bestSplits = SplitsOf(whole, systems)
                .Where(split => split.Low.Members.Length >= minMembers && split.High.Members.Length >= minMembers)
                .OrderByDescending(split => SetsApartNoBattery(split, whole.Cell))
                .ThenBy(split => split.Imbalance)
                .Take(SplitsTried);

            if (PublishFirstSafe(bestSplits, audit) is { } accepted)
            {
                open.Enqueue(accepted.Low);
                open.Enqueue(accepted.High);
            }
            else
            {
                finished.Add(whole);
            }
        }

        return [.. finished.OrderBy(filled => filled.Cell.BatteryFromKwh).ThenBy(filled => filled.Cell.PvFromKwp)];
    }

    /// <summary>
    /// The cell's value in a table's column <c>group</c>. Pages draw the cell from its bounds instead.
    /// </summary>
    public static string NameOf(SizeCell cell) => $"{PvName(cell)}, {BatteryName(cell)}";

    /// <returns>The split that was published; null if the audit refused them all.</returns>
    private static Split? PublishFirstSafe(IEnumerable<Split> splits, DisclosureAudit audit)
    {
        foreach (var split in splits)
        {
            // The upper half follows from the whole and the lower one, so the audit covers it too.
            if (audit.TryPublish(split.Low.Members))
            {
                return split;
            }
        }

        return null;
    }

    private static bool SetsApartNoBattery(Split split, SizeCell whole) =>
        split.Low.Cell.BatteryToKwh == AnyBatteryKwh && whole.BatteryToKwh != AnyBatteryKwh;

    /// <summary>
    /// Splits a cell along every line of the grid in turn. A line outside the cell leaves one half empty.
    /// </summary>
    private static IEnumerable<Split> SplitsOf(FilledCell whole, IReadOnlyList<SystemYear> systems)
    {
        foreach (var line in Lines)
        {
            var isBelow = whole.Members.ToLookup(member => systems[member].PvKwpPerMwh < line);
            yield return new Split(
                Low: new FilledCell(whole.Cell with { PvToKwp = line }, [.. isBelow[true]]),
                High: new FilledCell(whole.Cell with { PvFromKwp = line }, [.. isBelow[false]])
            );
        }

        foreach (var line in Lines.Prepend(AnyBatteryKwh))
        {
            var isBelow = whole.Members.ToLookup(member => systems[member].BatteryKwhPerMwh < line);
            yield return new Split(
                Low: new FilledCell(whole.Cell with { BatteryToKwh = line }, [.. isBelow[true]]),
                High: new FilledCell(whole.Cell with { BatteryFromKwh = line }, [.. isBelow[false]])
            );
        }
    }

    private static string PvName(SizeCell cell) =>
        cell is { PvFromKwp: 0, PvToKwp: null } ? "any PV" : $"PV {RangeName(cell.PvFromKwp, cell.PvToKwp, "kWp/MWh")}";

    private static string BatteryName(SizeCell cell)
    {
        var range = RangeName(cell.BatteryFromKwh, cell.BatteryToKwh, "kWh/MWh");
        return cell switch
        {
            { BatteryToKwh: AnyBatteryKwh } => "no battery",
            { BatteryFromKwh: 0, BatteryToKwh: null } => "with or without battery",
            { BatteryFromKwh: AnyBatteryKwh, BatteryToKwh: null } => "with battery",
            { BatteryFromKwh: 0 } => $"no battery or {range}",
            _ => $"battery {range}",
        };
    }

    private static string RangeName(double from, double? to, string unit)
    {
        if (to is null)
        {
            return $"from {from} {unit}";
        }

        return from <= AnyBatteryKwh ? $"below {to} {unit}" : $"{from} to {to} {unit}";
    }

    private sealed record Split(FilledCell Low, FilledCell High)
    {
        public int Imbalance => Math.Abs(Low.Members.Length - High.Members.Length);
    }
}

using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Meters.Columns;

namespace PvTwin.Formats.Meters.Values;

/// <summary>The columns of a meter that counts high and low tariff apart.</summary>
internal static class TariffRegisters
{
    /// <summary>
    /// Overwrites a register's blanks with zero in the rows in which another register counts, since they are no gaps.
    /// </summary>
    public static void FillBlanks(List<ValueColumn> columns)
    {
        var registers = columns.Where(column =>
            PartNames.IsTariffRegister(column.Header.Part) && !column.Header.IsCounter
        );
        foreach (var meter in registers.GroupBy(column => (column.Header.Meaning, column.Times)))
        {
            FillBlanksOfMeter([.. meter.Select(register => register.Values)]);
        }
    }

    private static void FillBlanksOfMeter(double[][] registers)
    {
        for (var row = 0; row < registers[0].Length; row++)
        {
            if (!AnyCounts(registers, row))
            {
                continue;
            }

            foreach (var values in registers)
            {
                if (Blank.Is(values[row]))
                {
                    values[row] = 0;
                }
            }
        }
    }

    private static bool AnyCounts(double[][] registers, int row) =>
        Array.Exists(registers, values => !Blank.Is(values[row]));
}

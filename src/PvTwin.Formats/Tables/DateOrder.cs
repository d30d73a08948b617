namespace PvTwin.Formats.Tables;

// Whether 01/02/2024 is the first of February or the second of January.
public enum DateOrder
{
    DayFirst,
    MonthFirst,
}

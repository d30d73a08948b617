namespace PvTwin.Formats.Meters.Columns;

/// <summary>
/// What a column can hold. The order matters: the first seven have the numbers of their channels, all that holds
/// values comes before <see cref="Time"/>, and the parts of a time run from there to <see cref="Month"/>.
/// </summary>
internal enum Meaning
{
    Generation,
    Consumption,
    GridImport,
    GridExport,
    BatteryCharge,
    BatteryDischarge,
    StateOfCharge,

    /// <summary>Import and export in one column, told apart by sign.</summary>
    Grid,

    /// <summary>Discharge and charge in one column, told apart by sign.</summary>
    Battery,

    Time,
    Start,
    End,
    Year,
    Month,

    /// <summary>In a long table, the name of the series to which each row's value belongs.</summary>
    Series,

    Unit,
    Ignore,
}

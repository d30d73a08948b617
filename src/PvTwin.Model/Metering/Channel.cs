namespace PvTwin.Model.Metering;

/// <summary>What a meter measures. The numbers are stored in packed readings and never change.</summary>
public enum Channel
{
    Generation = 0,
    Consumption = 1,
    GridImport = 2,
    GridExport = 3,
    BatteryCharge = 4,
    BatteryDischarge = 5,
    StateOfCharge = 6,
}

/// <summary>Lists the channels, and names them as the API does.</summary>
public static class Channels
{
    public static IReadOnlyList<Channel> All { get; } = Enum.GetValues<Channel>();

    /// <summary>The six channels that carry energy.</summary>
    public static IReadOnlyList<Channel> Energy { get; } = [.. All.Where(channel => channel != Channel.StateOfCharge)];

    /// <summary>The field that holds the channel in a push or a typed figure, such as <c>gridImportKwh</c>.</summary>
    internal static string FieldName(this Channel channel) =>
        channel == Channel.StateOfCharge ? channel.InApi() : channel.InApi() + "Kwh";
}

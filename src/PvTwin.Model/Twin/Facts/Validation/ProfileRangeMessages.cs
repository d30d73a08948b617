using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Refusals of a year of weather or of load.</summary>
internal sealed class ProfileRangeMessages : MessageSet<ProfileRangeMessages>
{
    public static Message WrongCount(int count, int expectedCount) =>
        Entry(
            en: $"holds {count} values, not the {expectedCount} of a year of 365 days.",
            de: $"enthält {count} Werte statt der {expectedCount} eines Jahres mit 365 Tagen."
        );

    public static Message NoConsumption() => Entry(en: "holds no consumption.", de: "enthält keinen Verbrauch.");

    public static Message Coordinate(double degrees) => Entry(en: $"{degrees}", de: $"{degrees}");

    public static Message FarFromSite(Message latitude, Message longitude, double siteLatitude, double siteLongitude) =>
        Entry(
            en: $"the weather is for {latitude}° N, {longitude}° E, far from the site at {siteLatitude}° N, "
                + $"{siteLongitude}° E. Use a nearer one.",
            de: $"das Wetter gilt für {latitude}° N, {longitude}° O, weit entfernt vom Standort bei "
                + $"{siteLatitude}° N, {siteLongitude}° O. Verwenden Sie Daten eines näheren Ortes."
        );

    public static Message SunAtNight() =>
        Entry(
            en: $"the sun would shine at night. The weather is for another place, or its times are in another "
                + $"zone.",
            de: $"die Sonne schiene nachts. Das Wetter gilt für einen anderen Ort, oder seine Zeiten stehen in "
                + $"einer anderen Zeitzone."
        );
}

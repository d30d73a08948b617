namespace PvTwin.Formats.Profiles;

/// <summary>The year of a load profile: 365 days of 96 quarter-hour slots each, on the local clock.</summary>
internal static class ProfileYear
{
    /// <summary>The calendar year whose weekdays the model's year has.</summary>
    public const int Year = 2018;

    public const int Days = 365;
    public const int SlotMinutes = 15;
    public const int SlotSeconds = SlotMinutes * 60;
    public const int SlotsPerHour = 4;
    public const int SlotsPerDay = 24 * SlotsPerHour;
    public const int Slots = Days * SlotsPerDay;

    public static int FirstSlotOf(DateOnly day) => (day.DayOfYear - 1) * SlotsPerDay;
}

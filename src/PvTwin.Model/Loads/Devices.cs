namespace PvTwin.Model.Loads;

public enum Devices
{
    Mixed,
    Efficient,
}

namespace PvTwin.Model.Loads;

public enum ConsumerKind
{
    HeatPump,
    Car,
}

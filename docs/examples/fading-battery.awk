# Writes the hourly readings of 2023 and 2024 for the example in ../forecast.md.
# Every day the battery charges from 20 % to 100 % between 10:00 and 14:00, and is back at 20 % by 22:00.
# It starts with 10 kWh, loses 0.03 kWh a month, and loses another 2 kWh on 1 July 2024.
BEGIN {
    OFS = ","
    split("31 28 31 30 31 30 31 31 30 31 30 31 31 29 31 30 31 30 31 31 30 31 30 31", daysInMonth)
    print "start,generationKwh,consumptionKwh,gridImportKwh,batteryChargeKwh,batteryDischargeKwh,stateOfCharge"

    for (month = 0; month < 24; month++) {
        capacity = 10 - 0.03 * month
        if (month >= 18) capacity -= 2

        for (day = 1; day <= daysInMonth[month + 1]; day++) {
            date = sprintf("%d-%02d-%02d", 2023 + int(month / 12), month % 12 + 1, day)
            writeDay(date, capacity)
        }
    }
}

function writeDay(date, capacity) {
    state = 0.2
    for (hour = 0; hour < 24; hour++) {
        generation = consumption = gridImport = charge = discharge = 0
        if (hour >= 10 && hour < 14) {
            generation = 5
            charge = 0.2 * capacity / 0.9
            state += 0.2
        } else if (hour >= 18 && hour < 22) {
            consumption = 2.5
            discharge = 0.2 * capacity
            gridImport = consumption - discharge
            state -= 0.2
        }

        start = sprintf("%sT%02d:00Z", date, hour)
        print start, generation, consumption, gridImport, charge, discharge, state
    }
}
